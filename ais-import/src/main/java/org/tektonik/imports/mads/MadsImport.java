package org.tektonik.imports.mads;

import java.util.List;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Paging;
import org.tektonik.contract.api.BewertungApi;
import org.tektonik.contract.authority.AuthorityDetails;
import org.tektonik.contract.authority.AuthorityQuery;
import org.tektonik.contract.authority.AuthorityRecord;
import org.tektonik.contract.authority.Mads;
import org.tektonik.imports.Place;
import org.tektonik.imports.Reading;

/** Creates the authority records of a file. The caller opens the transaction, and discards it if this throws. */
public final class MadsImport {
    private final BewertungApi bewertung;
    private final Reading reading;
    private final boolean again;
    private long created;

    /** Unless {@code again} is set, a record that the archive already holds word for word is passed over. */
    public MadsImport(BewertungApi bewertung, Reading reading, boolean again) {
        this.bewertung = bewertung;
        this.reading = reading;
        this.again = again;
    }

    /** Gives the number of records created. */
    public long run() {
        new MadsReader().records(reading, this::take);
        if (created == 0) {
            throw AisException.conflict(
                    "Every record of this file was already imported. To import it a second time, use --again.");
        }
        return created;
    }

    private void take(Mads mads, Place place) {
        String xml = mads.xml();
        List<AuthorityRecord> namesakes = bewertung
                .findAuthorityRecords(AuthorityQuery.named(mads.type(), mads.name()), Paging.FIRST)
                .items();
        if (!again && namesakes.stream().anyMatch(record -> record.xml().equals(xml))) {
            reading.findings()
                    .warning(
                            "imported-before",
                            place,
                            "The record for " + mads.name() + " is already in the archive, and is passed over.");
            return;
        }
        if (!namesakes.isEmpty()) {
            reading.findings()
                    .warning(
                            "same-name",
                            place,
                            "The record %s has the name %s too. Merge them if they are one."
                                    .formatted(namesakes.get(0).id(), mads.name()));
        }
        bewertung.createAuthorityRecord(AuthorityDetails.fromMads(xml));
        created++;
    }
}
