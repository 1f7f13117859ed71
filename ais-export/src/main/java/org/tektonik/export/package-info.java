/** Turns a stream of units into a file. Each format is one {@link org.tektonik.export.FormatWriter}. */
@NullMarked
package org.tektonik.export;

import org.jspecify.annotations.NullMarked;
