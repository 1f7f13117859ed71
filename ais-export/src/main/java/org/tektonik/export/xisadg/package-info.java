/** Writes xIsadg, KOST's XML form of ISAD(G), in the versions 1.6 to 3.0. */
@NullMarked
package org.tektonik.export.xisadg;

import org.jspecify.annotations.NullMarked;
