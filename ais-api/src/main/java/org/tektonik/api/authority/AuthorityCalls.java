package org.tektonik.api.authority;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.api.Patches;
import org.tektonik.api.Settings;
import org.tektonik.contract.AisException;
import org.tektonik.contract.IdList;
import org.tektonik.contract.Ids;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.authority.AuthorityDetails;
import org.tektonik.contract.authority.AuthorityHistory;
import org.tektonik.contract.authority.AuthorityKeeping;
import org.tektonik.contract.authority.AuthorityQuery;
import org.tektonik.contract.authority.AuthorityReading;
import org.tektonik.contract.authority.AuthorityRecord;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.history.Restoration;
import org.tektonik.domain.authority.AuthorityEntity;
import org.tektonik.outlets.xquery.XQueryFilter;
import org.tektonik.persistence.authority.AuthorityStore;

/** Reading, changing and merging authority records. */
public final class AuthorityCalls implements AuthorityReading, AuthorityKeeping, AuthorityHistory {
    private final AuthorityStore store;
    private final Settings settings;

    public AuthorityCalls(Call call) {
        store = new AuthorityStore(call.work());
        settings = call.settings();
    }

    @Override
    public AuthorityRecord readAuthorityRecord(UUID id) {
        return store.read(id);
    }

    @Override
    public Page<AuthorityRecord> findAuthorityRecords(AuthorityQuery query, Paging paging) {
        String xquery = query.xquery();
        if (xquery == null) {
            return store.find(query, paging);
        }
        try (XQueryFilter filter = XQueryFilter.compile(xquery, settings.get(Settings.QUERY_TIME_LIMIT))) {
            return store.find(query, paging, filter::test);
        }
    }

    @Override
    public AuthorityRecord createAuthorityRecord(AuthorityDetails details) {
        return store.shown(store.add(AuthorityEntity.of(Ids.next(), details)));
    }

    @Override
    public AuthorityRecord updateAuthorityRecord(UUID id, @Nullable IfMatch ifMatch, Patch patch) {
        Object organisationName = patch.changes().get("organisationName");
        Patch renaming = organisationName == null || patch.changes().containsKey("name")
                ? patch
                : patch.and("name", organisationName);
        return store.shown(store.change(
                store.currentId(id),
                ifMatch,
                record -> record.restate(Patches.apply(renaming, record.details(), AuthorityDetails.class))));
    }

    @Override
    public void deleteAuthorityRecord(UUID id, @Nullable IfMatch ifMatch) {
        store.delete(id, ifMatch);
    }

    /** A duplicate that is already merged into this record is passed over, so the call can be repeated. */
    @Override
    public AuthorityRecord mergeAuthorityRecords(UUID id, IdList duplicates) {
        for (UUID duplicate : duplicates.ids()) {
            if (duplicate.equals(id) || !store.currentId(duplicate).equals(id)) {
                store.merge(id, duplicate);
            }
        }
        return store.read(id);
    }

    @Override
    public Page<Change> readAuthorityRecordHistory(UUID id, Paging paging) {
        return store.changes(id, paging);
    }

    @Override
    public AuthorityRecord restoreAuthorityRecord(UUID id, @Nullable IfMatch ifMatch, Restoration restoration) {
        UUID current = store.currentId(id);
        if (!current.equals(id)) {
            throw AisException.conflict(
                    "The record was merged into %s, which now has its id. Create a new record instead."
                            .formatted(current));
        }
        AuthorityDetails earlier = store.stateAt(id, restoration.version(), AuthorityDetails.class);
        return store.shown(
                store.lookUp(id).isPresent()
                        ? store.change(id, ifMatch, record -> record.restate(earlier))
                        : store.addAgain(AuthorityEntity.of(id, earlier)));
    }
}
