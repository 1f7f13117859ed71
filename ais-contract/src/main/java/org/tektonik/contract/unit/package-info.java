/** Units of description (§5.2.3) in their tree, and the operations on them. */
@NullMarked
package org.tektonik.contract.unit;

import org.jspecify.annotations.NullMarked;
