/** Those who may work in the system, their roles and the rights of those (§5.2.7, §5.2.8). */
@NullMarked
package org.tektonik.domain.user;

import org.jspecify.annotations.NullMarked;
