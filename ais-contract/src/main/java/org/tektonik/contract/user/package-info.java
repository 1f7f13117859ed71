/** System users with their roles and tokens (§5.2.7, §5.2.8), and the caller's own identity. */
@NullMarked
package org.tektonik.contract.user;

import org.jspecify.annotations.NullMarked;
