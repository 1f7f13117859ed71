package org.tektonik.persistence.exchange;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;
import org.tektonik.contract.authority.AuthorityType;
import org.tektonik.persistence.Work;

/** The few words by which a finding aid names a container or an authority record. Ask only for links of visible units. */
public final class LinkedRows {
    /** A container's label is its number, its barcode or its id if it has none. */
    public record Labelled(
            @Nullable String type, String label, @Nullable String barcode) {}

    /** An authority record's authorized form. */
    public record Heading(AuthorityType type, String name) {}

    private final Work work;

    public LinkedRows(Work work) {
        this.work = work;
    }

    public Optional<Labelled> container(UUID id) {
        return work.sql()
                .select(
                        "SELECT container_type, coalesce(label, container_id, barcode, id::text), barcode FROM container WHERE id = ?",
                        id)
                .map((row, context) -> new Labelled(row.getString(1), row.getString(2), row.getString(3)))
                .findOne();
    }

    public Optional<Heading> authorityRecord(UUID id) {
        return work.sql()
                .select("SELECT type, name FROM authority_record WHERE id = ?", id)
                .map((row, context) ->
                        new Heading(Worded.parse(AuthorityType.class, "type", row.getString(1)), row.getString(2)))
                .findOne();
    }
}
