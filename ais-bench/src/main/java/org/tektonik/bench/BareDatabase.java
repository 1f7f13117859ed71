package org.tektonik.bench;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.tektonik.tests.harness.Server;

/** A server's embedded PostgreSQL, reached without the server: for floors, and to prepare a measurement. */
final class BareDatabase {
    private static final List<String> IMPORTED_TABLES = List.of("unit", "unit_words", "unit_accession", "unit_totals");
    private static final int MAX_WAIT_SECONDS = 600;

    /** A unit, and the one above it. */
    record Drawn(UUID id, UUID parent) {}

    @FunctionalInterface
    private interface Session<T> {
        T run(Statement sql, CopyManager copy) throws SQLException, IOException;
    }

    private final Server server;

    BareDatabase(Server server) {
        this.server = server;
    }

    /**
     * How long the other database takes to {@code COPY} in the rows that imports wrote to this one, ready made and in
     * binary, with all indexes but without foreign keys and triggers. That leaves it unfit for use.
     */
    Duration copyInto(BareDatabase other, Path scratch) {
        connected((sql, copy) -> {
            for (String table : IMPORTED_TABLES) {
                try (OutputStream rows = new BufferedOutputStream(Files.newOutputStream(scratch.resolve(table)))) {
                    copy.copyOut("COPY " + table + " TO STDOUT (FORMAT binary)", rows);
                }
            }
            return true;
        });
        return other.connected((sql, copy) -> {
            sql.execute("SET session_replication_role = replica; BEGIN");
            for (String table : IMPORTED_TABLES) {
                sql.execute("DELETE FROM " + table);
            }
            long start = System.nanoTime();
            for (String table : IMPORTED_TABLES) {
                try (InputStream rows =
                        Files.newInputStream(scratch.resolve(table), StandardOpenOption.DELETE_ON_CLOSE)) {
                    copy.copyIn("COPY " + table + " FROM STDIN (FORMAT binary)", rows);
                }
            }
            sql.execute("COMMIT");
            return Duration.ofNanos(System.nanoTime() - start);
        });
    }

    /** About that many units, drawn from the whole archive. */
    List<Drawn> draw(int wanted, int units) {
        return connected((sql, copy) -> {
            List<Drawn> drawn = new ArrayList<>();
            try (ResultSet row = sql.executeQuery(
                    "SELECT id, parent FROM unit TABLESAMPLE BERNOULLI (%s) REPEATABLE (%d) WHERE parent IS NOT NULL"
                            .formatted(Math.min(100, 100.0 * wanted / units), Bench.SEED))) {
                while (row.next()) {
                    drawn.add(new Drawn(row.getObject(1, UUID.class), row.getObject(2, UUID.class)));
                }
            }
            return drawn;
        });
    }

    /**
     * Waits for what follows a large write by itself: the server stores the outdated totals, and PostgreSQL vacuums
     * and analyses. It decides on that every five seconds, so seven quiet ones mean that it has finished.
     */
    Duration awaitRest() {
        return connected((sql, copy) -> {
            long start = System.nanoTime();
            Duration busy = Duration.ZERO;
            for (int second = 0, quiet = 0; quiet < 7 && second < MAX_WAIT_SECONDS; second++) {
                try (ResultSet work = sql.executeQuery("""
                        SELECT FROM unit_totals_stale
                        UNION ALL SELECT FROM pg_stat_progress_vacuum WHERE heap_blks_total > 1000
                        UNION ALL SELECT FROM pg_stat_progress_analyze WHERE sample_blks_total > 1000
                        LIMIT 1
                        """)) {
                    quiet = work.next() ? 0 : quiet + 1;
                }
                busy = quiet == 0 ? Duration.ofNanos(System.nanoTime() - start) : busy;
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
            return busy;
        });
    }

    private <T> T connected(Session<T> session) {
        try (Connection connection = server.connectToDatabase();
                Statement sql = connection.createStatement()) {
            return session.run(sql, connection.unwrap(PGConnection.class).getCopyAPI());
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
