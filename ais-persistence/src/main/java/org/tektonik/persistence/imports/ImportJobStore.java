package org.tektonik.persistence.imports;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.imports.ImportJob;
import org.tektonik.persistence.Database;
import org.tektonik.persistence.Json;

/** The record of import jobs. Each write commits by itself, whatever becomes of the import. */
public final class ImportJobStore {
    /** While {@code pendingIn} names a transaction, the job holds only if that one commits. */
    public record Row(ImportJob job, UUID owner, @Nullable UUID pendingIn) {}

    private final Database database;

    public ImportJobStore(Database database) {
        this.database = database;
    }

    public void save(Row row) {
        database.autoCommitted(sql -> sql.createUpdate("""
                        INSERT INTO import_job (id, owner, started_at, pending_in, job)
                        VALUES (:id, :owner, now(), :pendingIn, CAST(:job AS jsonb))
                        ON CONFLICT (id) DO UPDATE SET pending_in = excluded.pending_in, job = excluded.job
                        """)
                .bind("id", row.job().id())
                .bind("owner", row.owner())
                .bindByType("pendingIn", row.pendingIn(), UUID.class)
                .bind("job", Json.write(row.job()))
                .execute());
    }

    public Optional<Row> find(UUID id) {
        return database.autoCommitted(sql -> sql.select(
                        "SELECT job, owner, pending_in FROM import_job WHERE id = ?", id)
                .map((row, context) -> new Row(
                        Json.read(row.getString("job"), ImportJob.class),
                        row.getObject("owner", UUID.class),
                        row.getObject("pending_in", UUID.class)))
                .findOne());
    }
}
