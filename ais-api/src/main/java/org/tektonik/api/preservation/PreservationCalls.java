package org.tektonik.api.preservation;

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
import org.tektonik.contract.history.Change;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.preservation.Preservation;
import org.tektonik.contract.preservation.PreservationDetails;
import org.tektonik.contract.preservation.PreservationHistory;
import org.tektonik.contract.preservation.PreservationQuery;
import org.tektonik.contract.preservation.PreservationReading;
import org.tektonik.contract.preservation.PreservationStreaming;
import org.tektonik.contract.preservation.PreservationWriting;
import org.tektonik.contract.right.Subject;
import org.tektonik.persistence.history.History;
import org.tektonik.persistence.preservation.PreservationStore;

/** The operations on preservation measures. */
public final class PreservationCalls
        implements PreservationReading, PreservationStreaming, PreservationWriting, PreservationHistory {

    private final PreservationStore store;
    private final History history;

    public PreservationCalls(Call call) {
        store = new PreservationStore(call.work());
        history = new History(call.work());
    }

    @Override
    public Preservation readPreservation(UUID id) {
        return store.read(id);
    }

    @Override
    public Page<Preservation> findPreservations(PreservationQuery query, Paging paging) {
        return store.find(query, paging);
    }

    @Override
    public Feed<Preservation> streamPreservations() {
        return store::forEach;
    }

    @Override
    public Preservation createPreservation(PreservationDetails details) {
        return store.create(Ids.next(), details);
    }

    @Override
    public Preservation updatePreservation(UUID id, @Nullable IfMatch ifMatch, Patch patch) {
        return store.update(id, ifMatch, details -> Patches.apply(patch, details, PreservationDetails.class));
    }

    @Override
    public Page<Change> readPreservationHistory(UUID id, Paging paging) {
        return history.of(Subject.PRESERVATIONS, id, paging);
    }

    @Override
    public Preservation restorePreservation(UUID id, @Nullable IfMatch ifMatch, Restoration restoration) {
        return store.restore(id, ifMatch, restoration.version());
    }
}
