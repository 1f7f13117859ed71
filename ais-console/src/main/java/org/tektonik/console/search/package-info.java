/** Searching the catalogue. */
@NullMarked
package org.tektonik.console.search;

import org.jspecify.annotations.NullMarked;
