package org.tektonik.persistence.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.tektonik.contract.AisException;
import org.tektonik.persistence.DatabaseAddress;
import org.tektonik.persistence.Schema;
import org.tektonik.persistence.backup.Layout.Table;

/** Fills an empty database from a {@link Dump}: builds the schema as it was then, loads it, and migrates on. */
public final class Reload {
    /** Opens the COPY text of a table. */
    @FunctionalInterface
    public interface Rows {
        InputStream of(Table table) throws IOException;
    }

    private record Obstacle(String drop, String create) {}

    /** Foreign keys and triggers would refuse or change rows, and an index is built faster at once than row by row. */
    private static final String OBSTACLES = """
            WITH own AS (
                SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
                WHERE n.nspname = current_schema() AND c.relkind = 'r' AND c.relname <> 'flyway_schema_history')
            SELECT 1 AS step, format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
                   format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
            FROM pg_constraint WHERE contype = 'f' AND conrelid IN (TABLE own)
            UNION ALL
            SELECT 2, format('DROP TRIGGER %I ON %s', tgname, tgrelid::regclass), pg_get_triggerdef(oid)
            FROM pg_trigger WHERE NOT tgisinternal AND tgrelid IN (TABLE own)
            UNION ALL
            SELECT 3, format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
            FROM pg_index WHERE NOT indisunique AND NOT indisexclusion AND indrelid IN (TABLE own)
            ORDER BY step
            """;

    private Reload() {}

    /** If it fails, the database is empty again. */
    public static void into(DatabaseAddress address, Layout layout, Rows rows) throws IOException {
        Flyway now = Schema.migrations(address).cleanDisabled(false).load();
        DataSource source = now.getConfiguration().getDataSource();
        try (Connection connection = source.getConnection()) {
            refuseOccupied(connection, address);
            if (Stream.of(now.info().all())
                    .noneMatch(step -> String.valueOf(step.getVersion()).equals(layout.migration()))) {
                throw AisException.conflict(
                        "The backup was written by a newer release of Tektonik. Restore it with that.");
            }
            try {
                Schema.migrations(address).target(layout.migration()).load().migrate();
                load(source, layout, rows);
                now.migrate();
            } catch (SQLException | IOException | RuntimeException e) {
                dropRangeTypes(connection);
                now.clean();
                throw e;
            }
        } catch (SQLException e) {
            throw AisException.conflict("The database refused the backup: " + e.getMessage())
                    .causedBy(e);
        }
    }

    /** Flyway's clean tries to drop a range's multirange type by itself, which PostgreSQL refuses. */
    private static void dropRangeTypes(Connection connection) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            sql.execute("""
                    DO $$
                    DECLARE range_type regtype;
                    BEGIN
                        FOR range_type IN
                            SELECT oid FROM pg_type WHERE typtype = 'r' AND typnamespace = current_schema()::regnamespace
                        LOOP
                            EXECUTE format('DROP TYPE %s CASCADE', range_type);
                        END LOOP;
                    END $$
                    """);
        }
    }

    private static void refuseOccupied(Connection connection, DatabaseAddress address) throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet table =
                        sql.executeQuery("SELECT tablename FROM pg_tables WHERE schemaname = current_schema()")) {
            if (table.next()) {
                throw AisException.conflict("The database (%s) already has the table %s. Restore into an empty one."
                        .formatted(address, table.getString(1)));
            }
        }
    }

    private static void load(DataSource source, Layout layout, Rows rows) throws SQLException, IOException {
        try (Connection connection = source.getConnection();
                Statement sql = connection.createStatement();
                PreparedStatement advance = connection.prepareStatement("SELECT setval(quote_ident(?), ?)")) {
            connection.setAutoCommit(false);
            Deque<Obstacle> removed = new ArrayDeque<>();
            for (Obstacle obstacle : obstacles(sql)) {
                sql.execute(obstacle.drop());
                removed.push(obstacle);
            }
            for (Table table : layout.tables()) {
                // Migrations put in rows of their own, such as the root.
                sql.execute("TRUNCATE " + Layout.quote(table.name()));
                try (InputStream text = rows.of(table)) {
                    connection
                            .unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyIn("COPY " + table.inSql() + " FROM STDIN (FREEZE)", text);
                }
                sql.execute("ANALYZE " + Layout.quote(table.name()));
            }
            for (Obstacle obstacle : removed) {
                sql.execute(obstacle.create());
            }
            for (Map.Entry<String, Long> sequence : layout.sequences().entrySet()) {
                advance.setString(1, sequence.getKey());
                advance.setLong(2, sequence.getValue());
                advance.execute();
            }
            connection.commit();
        }
    }

    private static List<Obstacle> obstacles(Statement sql) throws SQLException {
        List<Obstacle> obstacles = new ArrayList<>();
        try (ResultSet row = sql.executeQuery(OBSTACLES)) {
            while (row.next()) {
                obstacles.add(new Obstacle(row.getString(2), row.getString(3)));
            }
        }
        return obstacles;
    }
}
