/** Logging in, and the administration of users and their tokens. */
@NullMarked
package org.tektonik.api.user;

import org.jspecify.annotations.NullMarked;
