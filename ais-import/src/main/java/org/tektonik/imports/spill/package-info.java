/** Structures that move to disk when they grow, so that a reader's memory does not depend on the size of its file. */
@NullMarked
package org.tektonik.imports.spill;

import org.jspecify.annotations.NullMarked;
