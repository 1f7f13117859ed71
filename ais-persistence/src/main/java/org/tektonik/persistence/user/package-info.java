/** System users, their roles and their tokens. */
@NullMarked
package org.tektonik.persistence.user;

import org.jspecify.annotations.NullMarked;
