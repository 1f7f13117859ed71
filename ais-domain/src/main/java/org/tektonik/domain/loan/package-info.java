/** Loans and the statuses they pass through. */
@NullMarked
package org.tektonik.domain.loan;

import org.jspecify.annotations.NullMarked;
