/** Preservation measures. */
@NullMarked
package org.tektonik.domain.preservation;

import org.jspecify.annotations.NullMarked;
