/** Preservation measures. */
@NullMarked
package org.tektonik.api.preservation;

import org.jspecify.annotations.NullMarked;
