/** Tells from a file's bytes which format it has, and whether it is encrypted. */
@NullMarked
package org.tektonik.packages.format;

import org.jspecify.annotations.NullMarked;
