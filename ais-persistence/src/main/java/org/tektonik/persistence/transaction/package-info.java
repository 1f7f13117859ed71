/** What all servers know of transactions that span several calls, and of background jobs. */
@NullMarked
package org.tektonik.persistence.transaction;

import org.jspecify.annotations.NullMarked;
