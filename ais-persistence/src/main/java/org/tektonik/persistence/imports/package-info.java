/** Import jobs, and the files that were imported. */
@NullMarked
package org.tektonik.persistence.imports;

import org.jspecify.annotations.NullMarked;
