/** Writes DIPs: a zip with the files of chosen units and an entry page that needs nothing but a browser. */
@NullMarked
package org.tektonik.packages.dip;

import org.jspecify.annotations.NullMarked;
