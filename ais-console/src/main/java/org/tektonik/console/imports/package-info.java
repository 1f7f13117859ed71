/** Importing a file: a dry run first, then the real one. */
@NullMarked
package org.tektonik.console.imports;

import org.jspecify.annotations.NullMarked;
