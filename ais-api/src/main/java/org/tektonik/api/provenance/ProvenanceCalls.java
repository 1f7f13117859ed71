package org.tektonik.api.provenance;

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
import org.tektonik.contract.provenance.Provenance;
import org.tektonik.contract.provenance.ProvenanceDetails;
import org.tektonik.contract.provenance.ProvenanceHistory;
import org.tektonik.contract.provenance.ProvenanceKeeping;
import org.tektonik.contract.provenance.ProvenanceQuery;
import org.tektonik.contract.provenance.ProvenanceReading;
import org.tektonik.contract.provenance.ProvenanceStreaming;
import org.tektonik.domain.provenance.ProvenanceEntity;
import org.tektonik.persistence.provenance.ProvenanceStore;

/** Every operation on provenances. */
public final class ProvenanceCalls
        implements ProvenanceReading, ProvenanceKeeping, ProvenanceStreaming, ProvenanceHistory {
    private final ProvenanceStore store;

    public ProvenanceCalls(Call call) {
        store = new ProvenanceStore(call.work());
    }

    @Override
    public Provenance readProvenance(UUID id) {
        return store.read(id);
    }

    @Override
    public Page<Provenance> findProvenances(ProvenanceQuery query, Paging paging) {
        return store.find(query, paging);
    }

    @Override
    public Feed<Provenance> streamProvenances() {
        return store.all();
    }

    @Override
    public Provenance createProvenance(ProvenanceDetails details) {
        return store.shown(store.add(new ProvenanceEntity(Ids.next(), details)));
    }

    @Override
    public Provenance updateProvenance(UUID id, @Nullable IfMatch ifMatch, Patch patch) {
        return store.shown(store.change(
                id,
                ifMatch,
                provenance -> provenance.restate(Patches.apply(patch, provenance.state(), ProvenanceDetails.class))));
    }

    @Override
    public void deleteProvenance(UUID id, @Nullable IfMatch ifMatch) {
        store.delete(id, ifMatch);
    }

    @Override
    public Page<Change> readProvenanceHistory(UUID id, Paging paging) {
        return store.changes(id, paging);
    }

    @Override
    public Provenance restoreProvenance(UUID id, @Nullable IfMatch ifMatch, Restoration restoration) {
        ProvenanceDetails earlier = store.stateAt(id, restoration.version(), ProvenanceDetails.class);
        return store.shown(
                store.lookUp(id).isPresent()
                        ? store.change(id, ifMatch, provenance -> provenance.restate(earlier))
                        : store.addAgain(new ProvenanceEntity(id, earlier)));
    }
}
