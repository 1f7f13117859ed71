package org.tektonik.persistence.imports;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.tektonik.persistence.Work;

/** Which files were imported, by their digests. */
public final class ImportedFiles {
    /** Two uploads can differ and still hold one description, as a SIP does when it is zipped anew. */
    public record Digests(String upload, String document) {}

    /** An earlier import of the same description. */
    public record Earlier(UUID unit, Instant importedAt, boolean sameUpload) {}

    private final Work work;

    public ImportedFiles(Work work) {
        this.work = work;
    }

    public Optional<Earlier> find(Digests digests) {
        return work.sql()
                .createQuery("""
                        SELECT unit, imported_at, digest = :upload AS same_upload
                        FROM imported_file WHERE document_digest = :document
                        ORDER BY same_upload DESC, imported_at LIMIT 1
                        """)
                .bindMethods(digests)
                .map((row, context) -> new Earlier(
                        row.getObject("unit", UUID.class),
                        row.getTimestamp("imported_at").toInstant(),
                        row.getBoolean("same_upload")))
                .findOne();
    }

    public void add(Digests digests, UUID unit, boolean repeated, Instant now) {
        work.sql()
                .createUpdate("""
                        INSERT INTO imported_file (unit, digest, document_digest, repeated, imported_at)
                        VALUES (:unit, :upload, :document, :repeated, :now)
                        """)
                .bindMethods(digests)
                .bind("unit", unit)
                .bind("repeated", repeated)
                .bind("now", now)
                .execute();
    }
}
