/** Loans, and the rule that nothing is checked out twice. */
@NullMarked
package org.tektonik.persistence.loan;

import org.jspecify.annotations.NullMarked;
