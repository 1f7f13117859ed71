package org.tektonik.persistence.provenance;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Feed;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.provenance.Provenance;
import org.tektonik.contract.provenance.ProvenanceDetails;
import org.tektonik.contract.provenance.ProvenanceQuery;
import org.tektonik.contract.right.Subject;
import org.tektonik.domain.protection.Audience;
import org.tektonik.domain.provenance.ProvenanceEntity;
import org.tektonik.persistence.EntityStore;
import org.tektonik.persistence.Matches;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.authority.AuthorityStore;
import org.tektonik.persistence.search.SortKey;
import org.tektonik.persistence.search.Words;

/** Provenances, as the call's audience knows them. */
public final class ProvenanceStore extends EntityStore<ProvenanceEntity> {

    public ProvenanceStore(Work work) {
        super(work, ProvenanceEntity.class, Subject.PROVENANCES, "provenance");
    }

    public Provenance read(UUID id) {
        if (!work.sql()
                .select("SELECT provenance_is_known(?, ?)", id, work.audience().horizon())
                .mapTo(Boolean.class)
                .one()) {
            throw absent(id);
        }
        return shown(get(id));
    }

    public Page<Provenance> find(ProvenanceQuery query, Paging paging) {
        return page(matches(query), paging).map(this::shown);
    }

    public Feed<Provenance> all() {
        return consumer -> feed(matches(ProvenanceQuery.ALL)).forEach(provenance -> consumer.accept(shown(provenance)));
    }

    public Provenance shown(ProvenanceEntity provenance) {
        Audience audience = work.audience();
        ProvenanceDetails details = provenance.state();
        UUID organisation = details.organisation();
        if (organisation != null && !new AuthorityStore(work).isKnown(organisation)) {
            details = details.toBuilder().organisation(null).build();
        }
        List<UUID> accessions = work.sql()
                .select(
                        "SELECT id FROM accession WHERE provenance = ? AND accession_is_known(id, ?) ORDER BY sort_key, id",
                        provenance.id(),
                        audience.horizon())
                .mapTo(UUID.class)
                .list();
        List<UUID> appraisals = audience.staff()
                ? work.sql()
                        .select("SELECT id FROM appraisal WHERE provenance = ? ORDER BY id", provenance.id())
                        .mapTo(UUID.class)
                        .list()
                : List.of();
        return new Provenance(provenance.id(), provenance.version(), details, accessions, appraisals);
    }

    private Matches matches(ProvenanceQuery query) {
        return new Matches(
                work, """
                SELECT sort_key, id FROM provenance
                WHERE (:words::tsquery IS NULL OR words @@ :words::tsquery)
                  AND (:name::text IS NULL OR name = :name)
                  AND provenance_is_known(id, :horizon)
                """, sql -> sql.bind("words", Words.query(query.q())).bind("name", query.name()));
    }

    @Override
    protected void checkLinks(ProvenanceEntity provenance) {
        require(
                "organisation",
                "organisation",
                ifGiven(provenance.state().organisation()),
                "SELECT id FROM authority_record WHERE id = ANY (:ids) AND type = 'organisation'");
    }

    @Override
    protected void index(ProvenanceEntity provenance) {
        ProvenanceDetails details = provenance.state();
        work.sql()
                .execute(
                        "UPDATE provenance SET sort_key = ?, words = ?::tsvector WHERE id = ?",
                        SortKey.of(details.name()),
                        Words.index(details.name(), details.roleName(), details.history(), details.function()),
                        provenance.id());
    }

    public void delete(UUID id, @Nullable IfMatch ifMatch) {
        delete(
                id,
                ifMatch,
                work.sql().createQuery("""
                        (SELECT 'accession ' || reference_number FROM accession WHERE provenance = :id LIMIT 3)
                        UNION ALL (SELECT 'appraisal ' || id FROM appraisal WHERE provenance = :id LIMIT 3)
                        """).bind("id", id).mapTo(String.class).list());
    }
}
