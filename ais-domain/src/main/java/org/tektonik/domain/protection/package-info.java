/** Who sees what, and from which day. Every outlet goes through {@link org.tektonik.domain.protection.Audience}. */
@NullMarked
package org.tektonik.domain.protection;

import org.jspecify.annotations.NullMarked;
