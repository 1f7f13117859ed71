package org.tektonik.persistence.appraisal;

import org.tektonik.contract.Feed;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.appraisal.Appraisal;
import org.tektonik.contract.appraisal.AppraisalDetails;
import org.tektonik.contract.appraisal.AppraisalQuery;
import org.tektonik.contract.right.Subject;
import org.tektonik.domain.appraisal.AppraisalEntity;
import org.tektonik.persistence.EntityStore;
import org.tektonik.persistence.Matches;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.search.SortKey;
import org.tektonik.persistence.search.Words;

/** Appraisals. Only APIs for staff offer them. */
public final class AppraisalStore extends EntityStore<AppraisalEntity> {

    public AppraisalStore(Work work) {
        super(work, AppraisalEntity.class, Subject.APPRAISALS, "appraisal");
    }

    public Page<Appraisal> find(AppraisalQuery query, Paging paging) {
        return page(matches(query), paging).map(AppraisalEntity::shown);
    }

    public Feed<Appraisal> all() {
        return consumer -> feed(matches(AppraisalQuery.ALL)).forEach(appraisal -> consumer.accept(appraisal.shown()));
    }

    private Matches matches(AppraisalQuery query) {
        return new Matches(
                work, """
                SELECT sort_key, id FROM appraisal
                WHERE (:words::tsquery IS NULL OR words @@ :words::tsquery)
                  AND (:provenance::uuid IS NULL OR provenance = :provenance)
                """, sql -> sql.bind("words", Words.query(query.q())).bind("provenance", query.provenance()));
    }

    @Override
    protected void checkLinks(AppraisalEntity appraisal) {
        AppraisalDetails details = appraisal.details();
        require(
                "associatedProvenance",
                "provenance",
                ifGiven(details.associatedProvenance()),
                "SELECT id FROM provenance WHERE id = ANY (:ids)");
        require(
                "associatedAccession",
                "accession",
                details.associatedAccession(),
                "SELECT id FROM accession WHERE id = ANY (:ids)");
    }

    @Override
    protected void index(AppraisalEntity appraisal) {
        AppraisalDetails details = appraisal.details();
        String words = Words.index(
                details.title(),
                details.appraisalID(),
                details.description(),
                details.accountableAtArchive(),
                details.accountableAtProvenance(),
                details.temporarySignature());
        work.sql()
                .execute(
                        "UPDATE appraisal SET sort_key = ?, words = ?::tsvector WHERE id = ?",
                        SortKey.of(details.title()),
                        words,
                        appraisal.id());
    }
}
