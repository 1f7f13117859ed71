/** Preservation measures. Only staff APIs offer them, so nothing here asks who is looking. */
@NullMarked
package org.tektonik.persistence.preservation;

import org.jspecify.annotations.NullMarked;
