package org.tektonik.persistence;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.AgroalDataSourceMetrics;
import io.agroal.api.cache.ConnectionCache;
import io.agroal.api.configuration.AgroalConnectionFactoryConfiguration.TransactionIsolation;
import io.agroal.api.configuration.AgroalConnectionPoolConfiguration.ConnectionValidator;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.exceptionsorter.PostgreSQLExceptionSorter;
import io.agroal.api.security.NamePrincipal;
import io.agroal.api.security.SimplePassword;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.postgresql.Driver;
import org.tektonik.contract.AisException;
import org.tektonik.domain.protection.Audience;

/** One migrated PostgreSQL database and this server's connections to it. */
public final class Database implements AutoCloseable {
    /** For a connection. */
    public static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    /**
     * A second writer waits three seconds at most. Sequential scans are off because a plan cached on an empty table
     * would make the first large import quadratic, and starting parallel workers takes longer than most queries. Keep-alives free the locks of a server whose host has died.
     */
    private static final String SESSION_SETTINGS = """
            SET lock_timeout = '3s';
            SET jit = off;
            SET max_parallel_workers_per_gather = 0;
            SET gin_pending_list_limit = '512kB';
            SET enable_seqscan = off;
            SET idle_in_transaction_session_timeout = 0;
            SET tcp_keepalives_idle = 60;
            SET tcp_keepalives_interval = 10
            """;

    private static final int VALIDATION_SECONDS = 5;
    private static final Duration SHORTER_THAN_A_RESTART = Duration.ofMillis(50);

    private final AgroalDataSource pool;
    private final Clock clock;
    private final WordIndex wordIndex = new WordIndex(this);

    private Database(AgroalDataSource pool, Clock clock) {
        this.pool = pool;
        this.clock = clock;
    }

    /** Migrates first. A database that cannot be used is refused with an {@link AisException} of one line. */
    public static Database open(DatabaseAddress address, int poolSize, Clock clock) {
        Schema.migrate(address);
        var configuration = new AgroalDataSourceConfigurationSupplier()
                .metricsEnabled()
                .connectionPoolConfiguration(pool -> pool.maxSize(poolSize)
                        .acquisitionTimeout(LONGEST_WAIT)
                        .reapTimeout(Duration.ofMinutes(5))
                        // So that the first call after a restart of the database already succeeds.
                        .idleValidationTimeout(SHORTER_THAN_A_RESTART)
                        // The first free connection, not the thread's last: a few busy ones keep their plans and pages
                        // at hand.
                        .connectionCache(ConnectionCache.none())
                        .connectionValidator(ConnectionValidator.defaultValidatorWithTimeout(VALIDATION_SECONDS))
                        .exceptionSorter(new PostgreSQLExceptionSorter())
                        .transactionIntegration(Narayana.forPool())
                        .connectionFactoryConfiguration(factory -> factory.connectionProviderClass(Driver.class)
                                .jdbcUrl(address.url())
                                .principal(new NamePrincipal(address.user()))
                                .credential(new SimplePassword(address.password()))
                                .jdbcProperty("ApplicationName", "tektonik")
                                .jdbcProperty("tcpKeepAlive", "true")
                                .jdbcTransactionIsolation(TransactionIsolation.REPEATABLE_READ)
                                .initialSql(SESSION_SETTINGS)));
        try {
            return new Database(AgroalDataSource.from(configuration), clock);
        } catch (SQLException e) {
            throw SqlErrors.unavailable(e);
        }
    }

    /** A transaction that takes its connection and snapshot at first use. The caller must close it. */
    public DatabaseTransaction begin(String userName) {
        return new DatabaseTransaction(this, userName, clock);
    }

    /** Runs the action in a transaction of its own, once, and commits unless it throws. */
    public <T> T inTransaction(String userName, Audience audience, Function<Work, T> action) {
        try (DatabaseTransaction transaction = begin(userName)) {
            T result = transaction.run(audience, action);
            transaction.commit();
            return result;
        }
    }

    /** Runs statements outside any transaction: each commits by itself, and sees all that was committed before it. */
    public <T> T autoCommitted(Function<Handle, T> action) {
        return Narayana.within(null, () -> {
            try (Connection connection = connect();
                    Handle handle = Handles.open(connection)) {
                return action.apply(handle);
            } catch (SQLException | RuntimeException e) {
                throw SqlErrors.translate(e);
            }
        });
    }

    public boolean isReachable() {
        try {
            return autoCommitted(
                    sql -> sql.createQuery("SELECT true").mapTo(Boolean.class).one());
        } catch (AisException.Unavailable e) {
            return false;
        }
    }

    public AgroalDataSourceMetrics poolMetrics() {
        return pool.getMetrics();
    }

    WordIndex wordIndex() {
        return wordIndex;
    }

    Connection connect() {
        try {
            return pool.getConnection();
        } catch (SQLException e) {
            throw SqlErrors.unavailable(e);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
