package org.tektonik.contract.loan;

import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which loans to look for. All that is given must hold.
 *
 * @param q words of the loan's number, reference or type
 * @param unit only loans of this unit, or of one above or below it
 */
public record LoanQuery(
        @QueryParam("q") @Nullable String q,
        @QueryParam("status") @Nullable LoanStatus status,
        @QueryParam("unit") @Nullable UUID unit) {

    public static final LoanQuery ALL = new LoanQuery(null, null, null);

    public static LoanQuery text(@Nullable String q) {
        return new LoanQuery(q, null, null);
    }

    public static LoanQuery touching(UUID unit) {
        return new LoanQuery(null, null, unit);
    }
}
