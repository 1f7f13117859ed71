/** What every API shares: the entry point {@link org.tektonik.contract.Ais}, errors, pages and streams. */
@NullMarked
package org.tektonik.contract;

import org.jspecify.annotations.NullMarked;
