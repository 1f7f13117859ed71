/** Transactions that span any number of calls and APIs (§6.4.1). */
@NullMarked
package org.tektonik.contract.transaction;

import org.jspecify.annotations.NullMarked;
