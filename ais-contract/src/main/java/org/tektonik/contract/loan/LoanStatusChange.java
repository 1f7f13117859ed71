package org.tektonik.contract.loan;

import org.tektonik.contract.Values;

/** The status that a loan is to take. */
public record LoanStatusChange(LoanStatus status) {

    public LoanStatusChange {
        status = Values.required("status", status);
    }
}
