package org.tektonik.persistence.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Worded;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.right.Subject;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.Pages;
import org.tektonik.persistence.Work;

/** Writes and reads history. A state is any record whose JSON has the attributes as the API names them. */
public final class History {
    private final Work work;

    public History(Work work) {
        this.work = work;
    }

    public void created(Subject subject, UUID id, Object state) {
        write(subject, id, 1, Change.Action.CREATED, work.transaction(), Step.between(null, state));
    }

    /** Records the attributes that differ, and nothing if none does. */
    public void changed(Subject subject, UUID id, long newVersion, Object before, Object after) {
        Step step = Step.between(before, after);
        if (!step.isEmpty()) {
            write(subject, id, newVersion, Change.Action.CHANGED, work.transaction(), step);
        }
    }

    public void deleted(Subject subject, UUID id, long lastVersion, Object before) {
        write(subject, id, lastVersion + 1, Change.Action.DELETED, work.transaction(), Step.between(before, null));
    }

    /** Records that a deleted object exists again, at {@link #nextVersion}. */
    public void recreated(Subject subject, UUID id, long version, Object state) {
        write(subject, id, version, Change.Action.CREATED, work.transaction(), Step.between(null, state));
    }

    /** Records a creation that was left out at its time, because the object's own row told of it. */
    public void createdEarlier(Subject subject, UUID id, UUID transaction, Object state) {
        write(subject, id, 1, Change.Action.CREATED, transaction, Step.between(null, state));
    }

    /** The version after the last one on record. */
    public long nextVersion(UUID id) {
        return work.sql()
                .select("SELECT coalesce(max(version), 0) + 1 FROM history WHERE object = ?", id)
                .mapTo(Long.class)
                .one();
    }

    /** The class of an object that has a history. */
    public Optional<Subject> subjectOf(UUID id) {
        return work.sql()
                .select("SELECT subject FROM history WHERE object = ? LIMIT 1", id)
                .mapTo(String.class)
                .findOne()
                .map(word -> Worded.parse(Subject.class, "subject", word));
    }

    /** The changes to an object, oldest first. A unit's creation has no values here; see {@link #stateAt}. */
    public Page<Change> of(Subject subject, UUID id, Paging paging) {
        long total = work.sql()
                .select("SELECT count(*) FROM change WHERE object = ? AND subject = ?", id, subject.word())
                .mapTo(Long.class)
                .one();
        if (total == 0) {
            throw AisException.notFound("history of", id);
        }
        List<Change> changes = work.sql()
                .createQuery("""
                        SELECT c.version, c.action, c.transaction, c.before, c.after, t.user_name, t.committed_at
                        FROM change c LEFT JOIN transaction_log t ON t.id = c.transaction
                        WHERE c.object = :id AND c.subject = :subject AND c.version > :after
                        ORDER BY c.version
                        LIMIT :limit
                        """)
                .bind("id", id)
                .bind("subject", subject.word())
                .bind("after", Cursor.of(paging).number())
                .bind("limit", Pages.fetchLimit(paging))
                .map((row, context) -> change(subject, id, row))
                .list();
        return Pages.of(changes, paging, total, change -> new Cursor(Long.toString(change.version()), id));
    }

    /**
     * The object as it was at a version, found by undoing the later steps. Attributes that the type lacks are left out.
     *
     * @param current its state now, or null if it is deleted
     */
    public <T> T stateAt(Subject subject, UUID id, long version, @Nullable Object current, Class<T> type) {
        Optional<String> action = work.sql()
                .select(
                        "SELECT action FROM change WHERE object = ? AND subject = ? AND version = ?",
                        id,
                        subject.word(),
                        version)
                .mapTo(String.class)
                .findFirst();
        if (action.isEmpty() || action.get().equals(Change.Action.DELETED.word())) {
            throw AisException.invalid(
                    "version", "%d is not one in which %s existed. Its history lists them.".formatted(version, id));
        }
        ObjectNode state = Step.attributes(current);
        work.sql()
                .select(
                        "SELECT before, after FROM history WHERE object = ? AND version > ? ORDER BY version DESC",
                        id,
                        version)
                .map((row, context) -> step(row))
                .forEach(step -> step.undo(state));
        return Step.as(state, type);
    }

    /** A creation with the values that it had. */
    public static Change withValues(Change creation, Object state) {
        return new Change(
                creation.object(),
                creation.subject(),
                creation.version(),
                creation.action(),
                creation.user(),
                creation.at(),
                creation.transaction(),
                Step.between(null, state).values());
    }

    private void write(Subject subject, UUID id, long version, Change.Action action, UUID transaction, Step step) {
        work.sql()
                .execute(
                        """
                INSERT INTO history (object, subject, version, action, transaction, before, after)
                VALUES (?, ?, ?, ?, ?, ?::jsonb, ?::jsonb)
                """,
                        id,
                        subject.word(),
                        version,
                        action.word(),
                        transaction,
                        Json.write(step.before()),
                        Json.write(step.after()));
    }

    private static Change change(Subject subject, UUID id, ResultSet row) throws SQLException {
        OffsetDateTime at = row.getObject("committed_at", OffsetDateTime.class);
        return new Change(
                id,
                subject,
                row.getLong("version"),
                Worded.parse(Change.Action.class, "action", row.getString("action")),
                row.getString("user_name"),
                at == null ? null : at.toInstant(),
                row.getObject("transaction", UUID.class),
                step(row).values());
    }

    private static Step step(ResultSet row) throws SQLException {
        return new Step(
                Json.read(row.getString("before"), ObjectNode.class),
                Json.read(row.getString("after"), ObjectNode.class));
    }
}
