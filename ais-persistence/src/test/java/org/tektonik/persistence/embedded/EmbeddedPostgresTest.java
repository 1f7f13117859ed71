package org.tektonik.persistence.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tektonik.persistence.DatabaseAddress;

class EmbeddedPostgresTest {
    /** Only its owner can enter it, which the database's user is not when the tests run as root. */
    @TempDir
    static Path folder;

    private static Path data() {
        return folder.resolve("state archive's data");
    }

    @Test
    void itIsDurableAndAsksForItsPassword() throws SQLException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data())) {
            DatabaseAddress address = postgres.address();
            assertThat(ask(address, "SHOW fsync")).isEqualTo("on");
            assertThat(ask(address, "SHOW listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(ask(address, "SELECT lower('ÄRZTE')")).isEqualTo("ärzte");
            assertThat(Binaries.VERSION).startsWith(ask(address, "SHOW server_version"));
            assertThatThrownBy(() -> ask(new DatabaseAddress(address.url(), address.user(), "guess"), "SELECT 1"))
                    .hasMessageContaining("password authentication failed");
        }
    }

    @Test
    @Timeout(120)
    void aKilledServerComesBackWithItsRows() throws Exception {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data())) {
            ask(postgres.address(), "CREATE TABLE kept AS SELECT 'Urbar' AS title");
            String pid = Files.readAllLines(data().resolve("postgres/postmaster.pid"))
                    .get(0);
            ProcessHandle.of(Long.parseLong(pid)).orElseThrow().destroyForcibly();
            while (!runsAnew(postgres.address(), pid)) {
                Thread.sleep(50);
            }
        }
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data())) {
            postgres.restart();
            assertThat(ask(postgres.address(), "SELECT title FROM kept")).isEqualTo("Urbar");
        }
    }

    @Test
    void aSecondServerOnOneDirectoryIsRefused() throws SQLException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data())) {
            assertThatThrownBy(() -> EmbeddedPostgres.start(data())).hasMessageStartingWith("Another server is using");
            assertThat(ask(postgres.address(), "SELECT 1")).isEqualTo("1");
        }
    }

    @Test
    void aClusterOfAnotherMajorVersionIsRefused(@TempDir Path other) throws IOException {
        Files.writeString(Files.createDirectory(other.resolve("postgres")).resolve("PG_VERSION"), "99\n");
        assertThatThrownBy(() -> EmbeddedPostgres.start(other)).hasMessageContaining("written by PostgreSQL 99");
    }

    private static boolean runsAnew(DatabaseAddress address, String formerPid) {
        try {
            return !ask(address, "SELECT pg_read_file('postmaster.pid')").startsWith(formerPid + "\n");
        } catch (SQLException notYet) {
            return false;
        }
    }

    private static String ask(DatabaseAddress address, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(address.url(), address.user(), address.password());
                var statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            ResultSet row = statement.getResultSet();
            return row.next() ? row.getString(1) : "";
        }
    }
}
