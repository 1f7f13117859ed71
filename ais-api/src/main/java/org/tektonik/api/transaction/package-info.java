/** Transactions that span several calls (§6.4.1). */
@NullMarked
package org.tektonik.api.transaction;

import org.jspecify.annotations.NullMarked;
