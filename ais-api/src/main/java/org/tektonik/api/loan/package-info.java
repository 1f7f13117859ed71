/** Loans, which the Access API alone writes. */
@NullMarked
package org.tektonik.api.loan;

import org.jspecify.annotations.NullMarked;
