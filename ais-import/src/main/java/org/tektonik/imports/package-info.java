/** Reading files of any format as a stream of units. A {@link org.tektonik.imports.Reading} starts it all. */
@NullMarked
package org.tektonik.imports;

import org.jspecify.annotations.NullMarked;
