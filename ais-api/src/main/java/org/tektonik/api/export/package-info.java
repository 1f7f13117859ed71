/** Exports of a subtree. */
@NullMarked
package org.tektonik.api.export;

import org.jspecify.annotations.NullMarked;
