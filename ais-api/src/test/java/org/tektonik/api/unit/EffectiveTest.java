package org.tektonik.api.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tektonik.api.unit.Tree.conditions;
import static org.tektonik.api.unit.Tree.file;
import static org.tektonik.api.unit.Tree.item;
import static org.tektonik.api.unit.Tree.series;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Finding;
import org.tektonik.contract.check.CheckReport;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.Effective;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitLabel;

class EffectiveTest extends TreeTestBase {
    @Test
    void anElementComesFromTheNearestUnitThatStatesIt() {
        tree.set(fonds, "creator", "Gemeinderat");
        tree.set(fonds, "scopeOfContent", "nur hier");
        UUID series = tree.add(fonds, series("Serie").languageScripts("Deutsch"));
        Unit file = tree.staff.readUnit(tree.add(series, file("Akte", null).note("eigene")));

        assertThat(file.description().creator()).isNull();
        assertThat(file.effective().inherited().creator()).isEqualTo("Gemeinderat");
        assertThat(file.effective().inherited().note()).isEqualTo("eigene");
        assertThat(file.effective().inheritedFrom()).isEqualTo(Map.of("creator", fonds, "languageScripts", series));
        assertThat(file.path()).extracting(UnitLabel::id).containsExactly(Unit.ROOT, fonds, series);
    }

    @Test
    void datesKeepTheirPrecisionOnTheWayUp() {
        UUID file = tree.add(fonds, file("Akte", "2013"));
        tree.add(file, item("Brief", "2013-06-01"));
        assertThat(tree.effective(file).dateRange()).isEqualTo(DateRange.of("2013", "2013"));

        PartialDate early = PartialDate.valueOf("0850");
        tree.add(fonds, file("Urkunde", null).dates(List.of(new DateRange(early, early, true, true, "ca. 850"))));
        tree.add(fonds, file("undatiert", null).dates(List.of(DateRange.unknown("s.d."))));
        assertThat(tree.effective(fonds).dateRange())
                .isEqualTo(new DateRange(early, PartialDate.valueOf("2013"), true, false, null));
        assertThatThrownBy(() -> tree.set(file, "dates", List.of(Map.of("from", "1950-02-31"))))
                .isInstanceOf(AisException.Invalid.class)
                .hasMessageContaining("1950-02-31");
    }

    @Test
    void extentIsAddedExactlyConvertedAndNeverCountedTwice() {
        UUID total = tree.add(fonds, series("gezählt").extentMedium(List.of(Extent.of("0.1", "lfm"))));
        tree.add(total, file("enthalten", null).extentMedium(List.of(Extent.of("7", "lfm"))));
        tree.add(fonds, file("a", null).extentMedium(List.of(Extent.of("20", "cm"), Extent.of("1.5", "GB"))));
        tree.add(fonds, file("b", null).extentMedium(List.of(Extent.of("1", "kB"), Extent.of("3", "Bände"))));
        assertThat(tree.effective(fonds).extentMedium())
                .containsExactly(Extent.of("3", "Bände"), Extent.of("1.500001", "GB"), Extent.of("0.3", "lfm"));
    }

    @Test
    void aFormPrevailsFromItsThresholdAndMixedCarriersAreHybrid() {
        tree.add(fonds, file("Texte", null).form(List.of(new Form("text", 9))).physicalTechnical("digital"));
        tree.add(
                fonds, file("Bild", null).form(List.of(new Form("image", null))).physicalTechnical("Digital"));
        assertThat(tree.effective(fonds).form().prevailing()).isEqualTo("text");
        assertThat(tree.effective(fonds).physicalTechnical()).isEqualTo("digital");

        tree.add(fonds, file("Abzug", null).form(List.of(new Form("image", 2))).physicalTechnical("analog\nverblasst"));
        assertThat(tree.effective(fonds).form())
                .isEqualTo(new Effective.FormShares(
                        "hybrid",
                        List.of(
                                new Effective.Share("text", 9, new BigDecimal("75.0")),
                                new Effective.Share("image", 3, new BigDecimal("25.0")))));
        assertThat(tree.effective(fonds).physicalTechnical()).isEqualTo("hybrid");
    }

    @Test
    void accessConditionsAreShownAtTheirMildestAndStrictest() {
        tree.set(
                fonds,
                "accessConditions",
                conditions().classification("nicht klassifiziert").build());
        tree.add(
                fonds,
                file("frei", null)
                        .accessConditions(conditions().closurePeriodYears(0).build()));
        tree.add(
                fonds,
                file("heikel", null)
                        .accessConditions(conditions()
                                .personalData(true)
                                .classification("geheim")
                                .build()));
        Effective.AccessSummary access = tree.effective(fonds).accessConditions();
        assertThat(access.leastRestrictive())
                .isEqualTo(conditions()
                        .closurePeriodYears(0)
                        .classification("unclassified")
                        .build());
        assertThat(access.strictest())
                .isEqualTo(conditions()
                        .closurePeriodYears(100)
                        .personalData(true)
                        .classification("secret")
                        .build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UPDATE unit SET public_from = '-infinity' WHERE id = ?|TREE-PROTECTION",
                "UPDATE unit_words SET words = '' WHERE id = ?|TREE-INDEX",
                "DELETE FROM unit_words WHERE id = ?|TREE-INDEX",
                "INSERT INTO unit_words SELECT gen_random_uuid(), words FROM unit_words WHERE id = ?|TREE-INDEX",
                "UPDATE unit SET path = ARRAY[path[1], id] WHERE id = ?|TREE-PATH",
                "DELETE FROM unit_totals WHERE unit = (SELECT parent FROM unit WHERE id = ?)|TREE-TOTALS"
            })
    void theCheckFindsDamagedDerivedData(String damage, String code) {
        UUID file = tree.add(fonds, file("Akte", "1950"));
        archive.archive().runJobs();
        try (OpenTransaction undone = archive.as(Role.ADMIN).begin()) {
            archive.archive()
                    .run(
                            archive.caller(Role.ADMIN),
                            undone.id(),
                            call -> call.work().sql().execute(damage, file));
            CheckReport report = undone.ais().admin().check();
            assertThat(report.passed()).isFalse();
            assertThat(report.checks().get(0).findings())
                    .extracting(Finding::code)
                    .contains(code);
        }
    }

    @Test
    void theCheckListsAThousandFindingsAndCountsTheRest() {
        try (OpenTransaction undone = archive.as(Role.ADMIN).begin()) {
            NewUnit file = NewUnit.under(fonds, file("Akte", "1950").build());
            undone.ais().erschliessung().createUnits(Collections.nCopies(1005, file)::forEach);
            String damage = "UPDATE unit_words SET words = '' WHERE id IN (SELECT id FROM unit WHERE parent = ?)";
            archive.archive()
                    .run(
                            archive.caller(Role.ADMIN),
                            undone.id(),
                            call -> call.work().sql().execute(damage, fonds));

            CheckReport.Result units = undone.ais().admin().check().checks().get(0);

            assertThat(units.findings()).hasSize(1000);
            assertThat(units.faults()).isEqualTo(1005);
        }
    }
}
