/** Getting descriptions out: a subtree in an exchange format, or the whole archive. */
@NullMarked
package org.tektonik.contract.export;

import org.jspecify.annotations.NullMarked;
