package org.tektonik.api.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tektonik.api.container.Records.refusal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tektonik.api.TestArchive;
import org.tektonik.api.container.Records;
import org.tektonik.api.demo.DemoArchive;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.api.MagazinverwaltungApi;
import org.tektonik.contract.api.ReportApi;
import org.tektonik.contract.container.ContainerDetails;
import org.tektonik.contract.container.ContainerQuery;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.report.ReportFormat;
import org.tektonik.contract.report.ReportName;
import org.tektonik.contract.report.ReportOptions;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.persistence.Json;

/** The reports, on the demo archive. */
class ReportTest {

    private static final LocalDate TODAY = LocalDate.of(2030, 6, 15);

    private static TestArchive archive;
    private static Ais admin;
    private static ReportApi report;

    @BeforeAll
    static void open() {
        archive = TestArchive.fresh();
        archive.clock().set(TODAY);
        admin = archive.as(Role.ADMIN);
        report = archive.as(Role.REPORT).report();
        DemoArchive.fill(admin, TODAY);
    }

    @AfterAll
    static void close() {
        archive.close();
    }

    @Test
    void theDemoHasSomethingInEveryClassAndHidesSomeOfIt() {
        for (Feed<?> stream : List.of(
                report.streamProvenances(),
                report.streamAccessions(),
                report.streamAppraisals(),
                report.streamAuthorityRecords(),
                report.streamPersonalRoles(),
                report.streamOrganisationalRoles(),
                report.streamContainers(),
                report.streamLoans(),
                report.streamPreservations())) {
            List<Object> items = new ArrayList<>();
            stream.forEach(items::add);
            assertThat(items).hasSizeGreaterThan(1);
        }
        UnitQuery ward = UnitQuery.text("Wildhalm");
        assertThat(report.findUnits(ward, Paging.FIRST).total()).isEqualTo(1);
        assertThat(admin.asPublic().access().findUnits(ward, Paging.FIRST).total())
                .isZero();
        assertThat(admin.asPublic()
                        .access()
                        .findUnits(UnitQuery.text("Hochwasser"), Paging.FIRST)
                        .total())
                .isPositive();
    }

    @Test
    void holdingsSumUpEachFonds() {
        assertThat(rows(
                        run(ReportName.HOLDINGS),
                        "referenceCode",
                        "from",
                        "to",
                        "linearMetres",
                        "unitCount",
                        "releasedUnits",
                        "publicUnits"))
                .hasSize(6)
                .contains("SO 1874 1988 0.38 5 0 3", "SP 1861 1994 0.9 4 4 0");
    }

    @Test
    void accessionsBelongToTheYearTheyWereReceivedIn() {
        assertThat(rows(
                        run(report, ReportName.ACCESSIONS, 2028, null),
                        "title",
                        "provenance",
                        "status",
                        "volume",
                        "unitCount"))
                .containsExactly("Schenkung Tannhäuser Hedwig Tannhäuser confirmed 0.7 10");
        assertThat(rows(run(ReportName.ACCESSIONS), "status"))
                .hasSize(7)
                .contains("announced", "rejected", "turnedBack");
    }

    @Test
    void periodsAreListedFromWhenTheirLastDayIsWithinReach() {
        assertThat(rows(run(report, ReportName.EXPIRING_PERIODS, null, 199), "referenceCode", "protectedUntil"))
                .contains("GR.1.14 2030-12-31")
                .allMatch(row -> row.endsWith("2030-12-31"));
        assertThat(run(report, ReportName.EXPIRING_PERIODS, null, 198)).isEmpty();
    }

    @Test
    void openLoansLeaveOutWhatIsBackOrCancelled() {
        assertThat(rows(run(ReportName.OPEN_LOANS), "referenceCode", "status", "daysOverdue"))
                .containsExactly(
                        "NT.1.1 checkedOut 15",
                        "SO.1.2 checkedOut null",
                        "BA.2.1 checkedOut null",
                        "PS.1 ordered null");
    }

    @Test
    void occupancyCountsByInheritedLocationAndAFolderInABoxTakesNoShelf() {
        try (OpenTransaction trial = admin.begin()) {
            MagazinverwaltungApi magazin = trial.ais().magazinverwaltung();
            UUID box = magazin.findContainers(ContainerQuery.withLabel("Schachtel 1"), Paging.FIRST)
                    .items()
                    .get(0)
                    .id();
            magazin.createContainer(ContainerDetails.labelled("Mappe").toBuilder()
                    .parentContainer(box)
                    .linearMetres(BigDecimal.ONE)
                    .build());

            assertThat(rows(
                            run(trial.ais().report(), ReportName.STACK_OCCUPANCY, null, null),
                            "location",
                            "containerCount",
                            "emptyContainers",
                            "unitCount",
                            "linearMetres",
                            "percentUsed"))
                    .contains("Arbeitsraum 4 0 3 1.05 null", "Magazin Gemeindehaus, Gestell 1 7 2 16 1.75 38.9");
        }
    }

    @Test
    void measuresCountTheUnitsBelowThoseTheyName() {
        assertThat(rows(
                        run(ReportName.PRESERVATION_MEASURES),
                        "preservationType",
                        "successful",
                        "namedUnits",
                        "coveredUnits"))
                .containsExactly("Entsäuerung true 1 17", "Trockenreinigung null 1 1");
    }

    @Test
    void gapsAreWhatNeitherInheritanceNorAggregationFills() {
        try (OpenTransaction trial = admin.begin()) {
            Records records = new Records(trial.ais());
            records.file(records.fonds(), "GR.1.1");

            assertThat(rows(
                            run(trial.ais().report(), ReportName.DESCRIPTION_GAPS, null, null),
                            "referenceCode",
                            "missing",
                            "unitsWithThisCode"))
                    .containsExactlyInAnyOrder(
                            "GR.1.1 null 2",
                            "GR.1.1 creator, extentMedium 2",
                            "PS.3 dates, extentMedium null",
                            "null referenceCode, creator, extentMedium null");
        }
    }

    @Test
    void aReportInATransactionShowsItsSnapshot() {
        try (OpenTransaction snapshot = admin.begin()) {
            JsonNode before = run(ReportName.UNITS);
            admin.erschliessung().updateUnit(Unit.ROOT, null, Patch.of("title", "Umbenannt"));

            assertThat(run(snapshot.ais().report(), ReportName.UNITS, null, null))
                    .isEqualTo(before)
                    .isNotEqualTo(run(ReportName.UNITS));
            assertThat(before)
                    .hasSize(1 + (int) report.readRootUnit().effective().descendantCount());
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyFormatHasTheSameRows(ReportName name) throws IOException {
        int rows = run(name).size();

        assertThat(rows).isPositive();
        assertThat(Records.text(report.runReport(name, ReportOptions.as(ReportFormat.CSV)))
                        .lines())
                .hasSize(1 + rows);
        assertThat(sheet(report, name).split("<row ", -1)).hasSize(2 + rows);
    }

    @Test
    void aTitleNeverBecomesAFormula() throws IOException {
        try (OpenTransaction trial = admin.begin()) {
            new Records(trial.ais()).add(Unit.ROOT, Description.of(DescriptionLevel.FONDS, "=SUM(A1:A9)"));
            ReportApi inside = trial.ais().report();

            assertThat(Records.text(inside.runReport(ReportName.HOLDINGS, ReportOptions.as(ReportFormat.CSV))))
                    .contains("\"'=SUM(A1:A9)\"");
            assertThat(sheet(inside, ReportName.HOLDINGS))
                    .contains(">=SUM(A1:A9)</t>")
                    .doesNotContain("<f>");
        }
    }

    @Test
    void anOptionOfAnotherReportIsRefused() {
        assertThat(refusal(() -> run(report, ReportName.HOLDINGS, 2020, null)).field())
                .isEqualTo("year");
    }

    private static JsonNode run(ReportName name) {
        return run(report, name, null, null);
    }

    private static JsonNode run(ReportApi api, ReportName name, Integer year, Integer days) {
        return Json.read(Records.text(api.runReport(name, new ReportOptions(null, year, days))), JsonNode.class)
                .get("items");
    }

    private static List<String> rows(JsonNode items, String... columns) {
        return items.valueStream()
                .map(row -> Stream.of(columns)
                        .map(column -> row.get(column).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static String sheet(ReportApi api, ReportName name) throws IOException {
        byte[] workbook = Records.bytes(api.runReport(name, ReportOptions.as(ReportFormat.XLSX)));
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            while (!zip.getNextEntry().getName().contains("worksheets/")) {
                zip.closeEntry();
            }
            return new String(zip.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
