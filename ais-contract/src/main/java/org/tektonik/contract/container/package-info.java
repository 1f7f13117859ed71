/** Containers (§5.2.11): boxes, folders and shelves, what they hold and where they stand. */
@NullMarked
package org.tektonik.contract.container;

import org.jspecify.annotations.NullMarked;
