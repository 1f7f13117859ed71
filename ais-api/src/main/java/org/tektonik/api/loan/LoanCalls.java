package org.tektonik.api.loan;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.api.Patches;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Ids;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.loan.Loan;
import org.tektonik.contract.loan.LoanDetails;
import org.tektonik.contract.loan.LoanQuery;
import org.tektonik.contract.loan.LoanReading;
import org.tektonik.contract.loan.LoanStatus;
import org.tektonik.contract.loan.LoanStatusChange;
import org.tektonik.contract.loan.LoanStreaming;
import org.tektonik.contract.loan.LoanWriting;
import org.tektonik.persistence.loan.LoanStore;
import org.tektonik.persistence.loan.Loans;

/** The operations on loans. */
public final class LoanCalls implements LoanReading, LoanStreaming, LoanWriting {

    private final Call call;
    private final Loans loans;
    private final LoanStore store;

    public LoanCalls(Call call) {
        this.call = call;
        loans = new Loans(call.work());
        store = new LoanStore(call.work());
    }

    @Override
    public Loan readLoan(UUID id) {
        return loans.read(id);
    }

    @Override
    public Page<Loan> findLoans(LoanQuery query, Paging paging) {
        return loans.find(query, paging);
    }

    @Override
    public Feed<Loan> streamLoans() {
        return loans::forEach;
    }

    @Override
    public Loan createLoan(LoanDetails details) {
        return store.create(Ids.next(), details, List.of(stepTo(LoanStatus.ORDERED)));
    }

    @Override
    public Loan updateLoan(UUID id, @Nullable IfMatch ifMatch, Patch patch) {
        if (patch.changes().containsKey("status")) {
            throw AisException.invalid("status", "has a call of its own: PUT loans/{id}/status.");
        }
        return store.update(id, ifMatch, details -> Patches.apply(patch, details, LoanDetails.class));
    }

    @Override
    public Loan updateLoanStatus(UUID id, @Nullable IfMatch ifMatch, LoanStatusChange change) {
        return store.take(id, ifMatch, stepTo(change.status()));
    }

    @Override
    public Loan restoreLoan(UUID id, @Nullable IfMatch ifMatch, Restoration restoration) {
        return store.restore(id, ifMatch, restoration.version());
    }

    private Loan.Step stepTo(LoanStatus status) {
        return new Loan.Step(
                status,
                call.clock().instant().truncatedTo(ChronoUnit.SECONDS),
                call.caller().name());
    }
}
