/** The operations on authority records and their roles. */
@NullMarked
package org.tektonik.api.authority;

import org.jspecify.annotations.NullMarked;
