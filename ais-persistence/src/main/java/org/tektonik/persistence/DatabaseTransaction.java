package org.tektonik.persistence;

import jakarta.transaction.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.BaseConnection;
import org.postgresql.core.TransactionState;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Ids;
import org.tektonik.contract.ProblemType;
import org.tektonik.domain.protection.Audience;

/**
 * One JTA transaction on one REPEATABLE READ connection, suspended between calls. Any thread may use it, but only one
 * at a time. Closing rolls it back, unless it was committed.
 */
public final class DatabaseTransaction implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(DatabaseTransaction.class);

    private final UUID id = Ids.next();
    private final Transaction jta = Narayana.begin();
    private final List<Runnable> afterCommit = new ArrayList<>();
    private final List<Runnable> afterEnd = new ArrayList<>();
    private final Database database;
    private final String userName;
    private final Clock clock;
    private @Nullable Connection connection;
    private boolean logged;
    private boolean ended;

    DatabaseTransaction(Database database, String userName, Clock clock) {
        this.database = database;
        this.userName = userName;
        this.clock = clock;
    }

    public UUID id() {
        return id;
    }

    /** False once it is committed or rolled back, which includes the loss of its connection. */
    public boolean isOpen() {
        return !ended;
    }

    /** Runs the action. If it throws, the whole transaction must be given up. */
    public <T> T run(Audience audience, Function<Work, T> action) {
        return Narayana.within(jta, () -> {
            Work work = new Work(this, audience);
            try {
                T result = action.apply(work);
                work.flush();
                return result;
            } catch (RuntimeException e) {
                throw SqlErrors.translate(e);
            } finally {
                work.release();
            }
        });
    }

    /** Runs the action behind a savepoint. If it throws, only its own writes are undone. */
    public <T> T attempt(Audience audience, Function<Work, T> action) {
        int stepsBefore = afterCommit.size();
        boolean succeeded = false;
        try {
            execute("SAVEPOINT call");
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        try {
            T result = run(audience, action);
            // Fails if the action swallowed a database error.
            execute("RELEASE SAVEPOINT call");
            succeeded = true;
            return result;
        } finally {
            if (!succeeded) {
                afterCommit.subList(stepsBefore, afterCommit.size()).clear();
                undoAttempt();
            }
        }
    }

    private void undoAttempt() {
        try {
            execute("ROLLBACK TO SAVEPOINT call; RELEASE SAVEPOINT call");
        } catch (RuntimeException e) {
            LOG.debugf(e, "Transaction %s is lost", id);
            close();
        }
    }

    /** Returns only if all writes are durable. Either way the transaction has ended. */
    public void commit() {
        try {
            if (logged) {
                writeLog();
            }
            if (ended || hasFailed()) {
                // After an error PostgreSQL answers COMMIT with a silent rollback, whereas a query fails.
                execute("SELECT");
            }
            ended = true;
            Narayana.commit(jta);
        } finally {
            close();
        }
        afterCommit.forEach(this::runStep);
    }

    /** The driver knows without asking the database. */
    private boolean hasFailed() {
        try {
            return connection != null
                    && connection.unwrap(BaseConnection.class).getTransactionState() == TransactionState.FAILED;
        } catch (SQLException e) {
            throw SqlErrors.unavailable(e);
        }
    }

    private void writeLog() {
        // Before the clock is read, so that a harvest can wait for every commit with an earlier time.
        execute("SET CONSTRAINTS ALL IMMEDIATE; LOCK TABLE transaction_log IN ROW EXCLUSIVE MODE");
        run(
                Audience.staff(LocalDate.now(clock)),
                work -> work.sql()
                        .createUpdate(
                                "INSERT INTO transaction_log (id, user_name, committed_at) VALUES (:id, :user, :now)")
                        .bind("id", id)
                        .bind("user", userName)
                        .bind("now", clock.instant())
                        .execute());
    }

    private void runStep(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException e) {
            LOG.errorf(e, "Transaction %s has ended, but a step after it failed", id);
        }
    }

    @Override
    public void close() {
        if (!ended) {
            rollBack();
        }
        List<Runnable> steps = List.copyOf(afterEnd);
        afterEnd.clear();
        steps.forEach(this::runStep);
    }

    private void rollBack() {
        ended = true;
        Narayana.rollBack(jta);
    }

    Database database() {
        return database;
    }

    UUID logged() {
        logged = true;
        return id;
    }

    void afterCommit(Runnable step) {
        afterCommit.add(step);
    }

    void afterEnd(Runnable step) {
        afterEnd.add(step);
    }

    Connection connection() {
        if (ended) {
            throw AisException.of(ProblemType.TRANSACTION_ENDED, "Transaction " + id + " has ended. Start a new one.");
        }
        if (connection == null) {
            // The pool enlists in whichever transaction is on the thread, and inside a feed that may be another.
            connection = Narayana.within(jta, database::connect);
        }
        return connection;
    }

    /** Savepoints are plain SQL, since the pool refuses JDBC's methods for them within JTA. */
    private void execute(String sql) {
        Connection open = connection();
        Narayana.within(jta, () -> {
            try (Statement statement = open.createStatement()) {
                return statement.execute(sql);
            } catch (SQLException e) {
                throw SqlErrors.translate(e);
            }
        });
    }
}
