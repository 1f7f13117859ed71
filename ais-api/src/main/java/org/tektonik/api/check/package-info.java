/** The checks behind {@code ais check}. */
@NullMarked
package org.tektonik.api.check;

import org.jspecify.annotations.NullMarked;
