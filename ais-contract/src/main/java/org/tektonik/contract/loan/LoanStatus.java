package org.tektonik.contract.loan;

import java.util.List;
import org.tektonik.contract.Worded;

/** Where a loan stands. It is ordered, then either cancelled, or checked out and returned. */
public enum LoanStatus implements Worded {
    ORDERED("ordered"),
    CHECKED_OUT("checkedOut"),
    RETURNED("returned"),
    CANCELLED("cancelled");

    private final String word;

    LoanStatus(String word) {
        this.word = word;
    }

    @Override
    public String word() {
        return word;
    }

    /** The statuses that may follow this one. */
    public List<LoanStatus> next() {
        return switch (this) {
            case ORDERED -> List.of(CHECKED_OUT, CANCELLED);
            case CHECKED_OUT -> List.of(RETURNED);
            case RETURNED, CANCELLED -> List.of();
        };
    }
}
