package org.tektonik.persistence;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;

/** Brings a database's tables up to this release. Several servers may do so at once. */
public final class Schema {
    static final int OLDEST_POSTGRESQL = 15;

    private Schema() {}

    /** Works beside the pool, whose lock time-out and planner settings do not suit migrations. */
    static void migrate(DatabaseAddress address) {
        Flyway flyway = migrations(address).load();
        if (Stream.of(flyway.info().applied()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw AisException.conflict("The database was written by a newer release of Tektonik. Start that release.");
        }
        flyway.migrate();
    }

    /** Refuses a database that cannot be reached or is unfit. */
    public static FluentConfiguration migrations(DatabaseAddress address) {
        checkServer(address);
        return Flyway.configure(Schema.class.getClassLoader())
                .dataSource(address.url(), address.user(), address.password())
                .failOnMissingLocations(true);
    }

    private static PGSimpleDataSource source(DatabaseAddress address) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        try {
            source.setUrl(address.url());
        } catch (IllegalArgumentException e) {
            throw AisException.invalid("The database URL", "must look like jdbc:postgresql://HOST:PORT/NAME.");
        }
        source.setUser(address.user());
        source.setPassword(address.password());
        return source;
    }

    private static boolean mayCreateTables(Connection connection) throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet answer = sql.executeQuery("SELECT has_schema_privilege(current_schema(), 'CREATE')")) {
            return answer.next() && answer.getBoolean(1);
        }
    }

    private static void checkServer(DatabaseAddress address) {
        try (Connection connection = source(address).getConnection()) {
            int version = connection.getMetaData().getDatabaseMajorVersion();
            if (version < OLDEST_POSTGRESQL) {
                throw AisException.conflict("The database runs PostgreSQL %d, and %d or newer is needed."
                        .formatted(version, OLDEST_POSTGRESQL));
            }
            String encoding = connection.unwrap(PGConnection.class).getParameterStatus("server_encoding");
            if (!"UTF8".equals(encoding)) {
                throw AisException.conflict(
                        "The database is encoded in " + encoding + ". Create it with ENCODING UTF8.");
            }
            if (!mayCreateTables(connection)) {
                throw AisException.conflict(
                        "The database user (" + address + ") may not create tables. Make it the database's owner.");
            }
        } catch (SQLException e) {
            throw AisException.of(
                            ProblemType.UNAVAILABLE,
                            "Cannot connect to the database as " + address + ": " + e.getMessage())
                    .causedBy(e);
        }
    }
}
