package org.tektonik.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tektonik.api.demo.DemoArchive;
import org.tektonik.contract.Paging;
import org.tektonik.contract.accession.AccessionQuery;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.tests.harness.Cli;
import org.tektonik.tests.harness.Server;

/** Runs each example as examples/README.md says, against the demo archive, as a user with only the role it needs. */
class ExamplesTest {

    private static Server server;

    @TempDir
    Path folder;

    @BeforeAll
    static void startDemo() {
        server = Server.start(Server.newDataDirectory());
        DemoArchive.fill(server.admin(), LocalDate.now(ZoneOffset.UTC));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theIngestToolDescribesADelivery() throws Exception {
        String number = server.admin()
                .report()
                .findAccessions(AccessionQuery.text("Geschäftsverwaltung"), Paging.FIRST)
                .items()
                .get(0)
                .number();

        UUID series = UUID.fromString(run(Role.INGEST, "IngestTool", number, "GV", "Budget", "Leitbild")
                .strip());

        assertThat(server.admin().report().readChildren(series, Paging.FIRST).items())
                .extracting(unit -> unit.description().referenceCode() + " "
                        + unit.description().title())
                .containsExactly("GV.1 Budget", "GV.2 Leitbild");
    }

    @Test
    void theReadingRoomChecksAUnitOutOnce() throws Exception {
        assertThat(run(Role.ACCESS, "ReadingRoom", "Frauenstimmrecht"))
                .contains("from Magazin Gemeindehaus, Gestell 2", "Checked out as loan");
        assertThat(run(Role.ACCESS, "ReadingRoom", "Frauenstimmrecht")).contains("Not available");
    }

    @Test
    void stackManagementPacksABoxAndPrintsItsLabel() throws Exception {
        UUID unit = server.admin()
                .report()
                .findUnits(UnitQuery.withReferenceCode("PS.2"), Paging.FIRST)
                .items()
                .get(0)
                .id();
        Path label = folder.resolve("label.pdf");

        assertThat(run(Role.MAGAZINVERWALTUNG, "StackManagement", "0009001", "Keller", label, unit))
                .contains("PS.2 is in Box 0009001");
        assertThat(label).content(StandardCharsets.ISO_8859_1).startsWith("%PDF");
    }

    @Test
    void theNightlyJobSavesItsReports() throws Exception {
        assertThat(run(Role.REPORT, "NightlyReport", folder)).contains("4 units released");
        assertThat(folder.resolve("holdings.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("Sozialbehörde");
        assertThat(folder.resolve("open-loans.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("Ausstellung");
    }

    @Test
    void theReportCommandTakesTheFormatFromTheFileAndRefusesAnUnknownName() {
        Path workbook = folder.resolve("holdings.xlsx");
        server.cli().run("report", "holdings", "-o", workbook).result();

        assertThat(workbook).content(StandardCharsets.ISO_8859_1).startsWith("PK");
        assertThat(server.cli()
                        .run("report", "accessions", "--year", 1900, "--json")
                        .json()
                        .get("items"))
                .isEmpty();
        assertThat(server.cli().run("report", "everything").err()).contains("expected one of holdings");
    }

    private String run(Role role, String example, Object... arguments) throws IOException, InterruptedException {
        Path built = Cli.checkout().resolve("examples/target");
        Path output = Files.createTempFile(folder, example, ".txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                built + "/*:" + built + "/lib/*",
                "org.tektonik.examples." + example));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().putAll(Map.of("AIS_URL", server.url(), "AIS_TOKEN", server.token(role)));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        String printed = Files.readString(output, StandardCharsets.ISO_8859_1);
        assertThat(process.exitValue()).as(printed).isZero();
        return printed;
    }
}
