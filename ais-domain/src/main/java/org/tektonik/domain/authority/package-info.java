/** Authority records, among them persons and organisations, and the roles that these take. */
@NullMarked
package org.tektonik.domain.authority;

import org.jspecify.annotations.NullMarked;
