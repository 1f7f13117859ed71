/** Loans (§5.2.12): which units were out, and when. Readers and their accounts belong to the lending system. */
@NullMarked
package org.tektonik.contract.loan;

import org.jspecify.annotations.NullMarked;
