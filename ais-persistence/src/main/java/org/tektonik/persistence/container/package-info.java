/** Containers, their nesting and their contents. */
@NullMarked
package org.tektonik.persistence.container;

import org.jspecify.annotations.NullMarked;
