/** Who may do what: the APIs, their roles and the CRUD table. */
@NullMarked
package org.tektonik.contract.right;

import org.jspecify.annotations.NullMarked;
