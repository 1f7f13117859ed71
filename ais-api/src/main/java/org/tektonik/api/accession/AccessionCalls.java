package org.tektonik.api.accession;

import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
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
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.Values;
import org.tektonik.contract.accession.Accession;
import org.tektonik.contract.accession.AccessionDetails;
import org.tektonik.contract.accession.AccessionHistory;
import org.tektonik.contract.accession.AccessionKeeping;
import org.tektonik.contract.accession.AccessionQuery;
import org.tektonik.contract.accession.AccessionReading;
import org.tektonik.contract.accession.AccessionStatus;
import org.tektonik.contract.accession.AccessionStreaming;
import org.tektonik.contract.accession.AccessionUpdating;
import org.tektonik.contract.accession.StatusChange;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.right.Api;
import org.tektonik.domain.Clerk;
import org.tektonik.domain.accession.AccessionEntity;
import org.tektonik.domain.accession.Workflow;
import org.tektonik.persistence.accession.AccessionStore;

/** Reading, opening and changing accessions. However a status is given, it takes the same way through the workflow. */
public final class AccessionCalls
        implements AccessionReading, AccessionUpdating, AccessionKeeping, AccessionStreaming, AccessionHistory {
    private final AccessionStore store;
    private final Clerk clerk;
    private final Api api;

    public AccessionCalls(Call call) {
        store = new AccessionStore(call.work());
        clerk = new Clerk(call.caller().name(), call.audience().today());
        api = call.api();
    }

    @Override
    public Accession readAccession(UUID id) {
        return store.read(id);
    }

    @Override
    public Page<Accession> findAccessions(AccessionQuery query, Paging paging) {
        return store.find(query, paging);
    }

    @Override
    public Feed<Accession> streamAccessions() {
        return store.all();
    }

    @Override
    public Accession createAccession(AccessionDetails details) {
        AccessionEntity accession = new AccessionEntity(Ids.next(), details);
        advance(accession, StatusChange.to(Objects.requireNonNullElse(details.status(), AccessionStatus.ANNOUNCED)));
        return store.shown(store.add(accession));
    }

    @Override
    public Accession updateAccession(UUID id, @Nullable IfMatch ifMatch, Patch patch) {
        return store.shown(store.change(id, ifMatch, accession -> {
            AccessionDetails details = Patches.apply(patch, accession.details(), AccessionDetails.class);
            accession.restate(details);
            advance(accession, StatusChange.to(Values.required("status", details.status())));
        }));
    }

    @Override
    public Accession setAccessionStatus(UUID id, StatusChange change) {
        return store.shown(store.change(id, null, accession -> advance(accession, change)));
    }

    @Override
    public void deleteAccession(UUID id, @Nullable IfMatch ifMatch) {
        store.delete(id, ifMatch);
    }

    @Override
    public Page<Change> readAccessionHistory(UUID id, Paging paging) {
        return store.changes(id, paging);
    }

    @Override
    public Accession restoreAccession(UUID id, @Nullable IfMatch ifMatch, Restoration restoration) {
        AccessionEntity.State earlier = store.stateAt(id, restoration.version(), AccessionEntity.State.class);
        Consumer<AccessionEntity> restore = accession -> accession.returnTo(earlier, store.circumstancesOf(accession));
        if (store.lookUp(id).isPresent()) {
            return store.shown(store.change(id, ifMatch, restore));
        }
        AccessionEntity deleted = new AccessionEntity(id, earlier.details());
        restore.accept(deleted);
        return store.shown(store.addAgain(deleted));
    }

    private void advance(AccessionEntity accession, StatusChange change) {
        if (api != Api.BEWERTUNG
                && change.status() != accession.details().status()
                && Workflow.isDecision(change.status())) {
            throw AisException.of(Problem.of(
                            ProblemType.FORBIDDEN,
                            "Only the Bewertung API sets the status %s."
                                    .formatted(change.status().word()))
                    .at("status"));
        }
        accession.advance(change, clerk, () -> store.circumstancesOf(accession));
    }
}
