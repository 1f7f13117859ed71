package org.tektonik.api.appraisal;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.api.Patches;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Ids;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.appraisal.Appraisal;
import org.tektonik.contract.appraisal.AppraisalDetails;
import org.tektonik.contract.appraisal.AppraisalHistory;
import org.tektonik.contract.appraisal.AppraisalKeeping;
import org.tektonik.contract.appraisal.AppraisalQuery;
import org.tektonik.contract.appraisal.AppraisalReading;
import org.tektonik.contract.appraisal.AppraisalStreaming;
import org.tektonik.contract.appraisal.NewAgreement;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.history.Restoration;
import org.tektonik.domain.Clerk;
import org.tektonik.domain.appraisal.AppraisalEntity;
import org.tektonik.persistence.appraisal.AppraisalStore;

/** Every operation on appraisals. */
public final class AppraisalCalls implements AppraisalReading, AppraisalKeeping, AppraisalStreaming, AppraisalHistory {
    private final AppraisalStore store;
    private final Clerk clerk;

    public AppraisalCalls(Call call) {
        store = new AppraisalStore(call.work());
        clerk = new Clerk(call.caller().name(), call.audience().today());
    }

    @Override
    public Appraisal readAppraisal(UUID id) {
        return store.get(id).shown();
    }

    @Override
    public Page<Appraisal> findAppraisals(AppraisalQuery query, Paging paging) {
        return store.find(query, paging);
    }

    @Override
    public Feed<Appraisal> streamAppraisals() {
        return store.all();
    }

    @Override
    public Appraisal createAppraisal(AppraisalDetails details) {
        return store.add(new AppraisalEntity(Ids.next(), details)).shown();
    }

    @Override
    public Appraisal updateAppraisal(UUID id, @Nullable IfMatch ifMatch, Patch patch) {
        return store.change(
                        id,
                        ifMatch,
                        appraisal ->
                                appraisal.restate(Patches.apply(patch, appraisal.details(), AppraisalDetails.class)))
                .shown();
    }

    @Override
    public Appraisal approveAppraisal(UUID id) {
        return store.change(id, null, appraisal -> appraisal.approve(clerk)).shown();
    }

    @Override
    public Appraisal concludeSubmissionAgreement(UUID id, NewAgreement agreement) {
        return store.change(id, null, appraisal -> appraisal.conclude(agreement, clerk))
                .shown();
    }

    @Override
    public Page<Change> readAppraisalHistory(UUID id, Paging paging) {
        return store.changes(id, paging);
    }

    @Override
    public Appraisal restoreAppraisal(UUID id, @Nullable IfMatch ifMatch, Restoration restoration) {
        AppraisalDetails earlier = store.stateAt(id, restoration.version(), AppraisalDetails.class);
        return store.change(id, ifMatch, appraisal -> appraisal.restate(earlier))
                .shown();
    }
}
