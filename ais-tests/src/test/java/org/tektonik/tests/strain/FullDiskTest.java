package org.tektonik.tests.strain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tektonik.contract.ProblemType;
import org.tektonik.tests.harness.Await;
import org.tektonik.tests.harness.Cli;
import org.tektonik.tests.harness.Http;
import org.tektonik.tests.harness.Http.Answer;
import org.tektonik.tests.harness.Server;

/** Each disk in turn is really full: the call says so, nothing is lost, and the same server works again once there is room. */
@Tag("drill")
class FullDiskTest {
    private static final List<SmallDisk> DISKS = new ArrayList<>();

    private static SmallDisk data;
    private static SmallDisk temporary;
    private static SmallDisk store;
    private static SmallDisk backups;
    private static Server server;

    private final Http api = server.api();
    private final UUID series = Samples.newSeries(api);

    @BeforeAll
    static void start() throws IOException {
        data = mount(160);
        temporary = mount(32);
        store = mount(8);
        backups = mount(32);
        server = Server.start(
                data.top().resolve("data"),
                Map.of(
                        "AIS_PACKAGES_STORE",
                        store.top().resolve("packages").toString(),
                        "JAVA_OPTS",
                        "-Xmx256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.io.tmpdir=" + temporary.top()));
    }

    private static SmallDisk mount(int megabytes) throws IOException {
        SmallDisk disk = SmallDisk.of(megabytes);
        DISKS.add(disk);
        return disk;
    }

    @AfterEach
    void theArchiveIsSound() throws IOException {
        for (SmallDisk disk : DISKS) {
            disk.makeRoom();
        }
        assertThat(server.admin().admin().check().passed()).isTrue();
    }

    @AfterAll
    static void stop() throws IOException {
        if (server != null) {
            server.close();
        }
        for (SmallDisk disk : DISKS) {
            disk.close();
        }
    }

    @Test
    void aTableThatCannotGrowRefusesTheCallAndLeavesItsTransactionUsable() throws IOException {
        String transaction = api.post("/transactions").expect(201).at("/id");
        api.within(transaction)
                .post("/ingest/units/batch", Samples.children(series, 1, ""))
                .expect(201);
        String batch = Samples.children(series, 500, "");
        data.fill(0);

        assertFull(api.within(transaction).post("/ingest/units/batch", batch));
        assertFull(importSip("await=true", 1));
        assertThat(Samples.childCount(api, series)).isZero();

        data.makeRoom();
        api.within(transaction).post("/ingest/units/batch", batch).expect(201);
        api.post("/transactions/" + transaction + "/commit").expect(200);
        assertThat(Samples.childCount(api, series)).isEqualTo(501);
    }

    @Test
    void aDatabaseThatStopsForWantOfRoomForItsLogComesBackByItself() throws IOException, SQLException {
        api.post("/ingest/units/batch", Samples.children(series, 3, "")).expect(201);
        String open = api.post("/transactions").expect(201).at("/id");
        api.within(open)
                .post("/ingest/units/batch", Samples.children(series, 1, ""))
                .expect(201);
        try (Connection connection = server.connectToDatabase();
                Statement statement = connection.createStatement()) {
            data.fill(0);
            // Through the API, a table would fail to grow long before the log needs a new file.
            assertThatThrownBy(
                            () -> statement.execute(
                                    "SELECT count(pg_logical_emit_message(true, '', repeat('x', 1000))) FROM generate_series(1, 200000)"))
                    .isInstanceOf(SQLException.class);
        }
        Await.until("a start has failed", () -> server.log().contains("It is tried again"));
        assertFull(api.get("/report/units/" + series));

        data.makeRoom();
        Await.until("the database is back", server::isReady);
        assertThat(api.get("/transactions/" + open).at("/state")).isEqualTo("expired");
        api.post("/ingest/units/batch", Samples.children(series, 2, "")).expect(201);
        assertThat(Samples.childCount(api, series)).isEqualTo(5);
    }

    @Test
    void aFullTemporaryFolderRefusesStreamsButLetsDownloadsOut() throws IOException {
        long room = temporary.top().toFile().getUsableSpace();
        String subtree = "/report/units/" + Samples.bulkySeries(api) + "/subtree";
        // A stream's file goes only after its answer, and would make room again.
        Await.until("its file is gone", () -> temporary.top().toFile().getUsableSpace() > room - 200_000);
        String batch = Samples.children(series, 1000, "");
        temporary.fill(100_000);

        assertFull(api.post("/ingest/units/batch", batch));
        assertFull(api.post("/ingest/units", Samples.children(series, 1, "-".repeat(500_000))));
        assertThat(api.get(subtree).expect(200).lines().count()).isEqualTo(21);

        temporary.makeRoom();
        api.post("/ingest/units/batch", batch).expect(201);
        assertThat(Samples.childCount(api, series)).isEqualTo(1000);
    }

    @Test
    void aSipThatTheStoreCannotHoldLeavesNothingAndCanBeSentAgain() throws IOException {
        store.fill(300_000);

        assertFull(importSip("await=true", 2));
        String job =
                "/ingest/imports/" + importSip("await=false", 2).expect(202).at("/id");
        Await.until("the job has failed", () -> api.get(job).at("/state").equals("failed"));
        assertThat(api.get(job).at("/problem/type")).isEqualTo(ProblemType.DISK_FULL.uri());
        assertThat(Samples.childCount(api, series)).isZero();
        Await.until("what was staged is gone", () -> store.top().toFile().getUsableSpace() > 250_000);

        store.makeRoom();
        assertThat(importSip("await=true", 2).at("/state")).isEqualTo("done");
    }

    @Test
    void aBackupThatDoesNotFitLeavesNoPartToBeTakenForABackup() throws IOException {
        Path target = backups.top().resolve("backup");
        backups.fill(8192);

        Cli.Outcome refused = server.cli().run("backup", target);

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("No space left on device").hasLineCount(1);
        assertThat(target).isEmptyDirectory();
        backups.makeRoom();
        assertThat(server.cli().run("backup", target).result()).contains("Backed up");
    }

    private Answer importSip(String option, long seed) {
        return api.send(
                "POST",
                "/ingest/imports?under=" + series + "&" + option,
                BodyPublishers.ofByteArray(Samples.sip(200_000, seed)));
    }

    private static void assertFull(Answer answer) {
        assertThat(answer.expect(503).at("/type")).as(answer.body()).isEqualTo(ProblemType.DISK_FULL.uri());
    }
}
