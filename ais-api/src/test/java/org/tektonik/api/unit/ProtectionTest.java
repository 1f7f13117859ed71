package org.tektonik.api.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.tektonik.api.unit.Tree.conditions;
import static org.tektonik.api.unit.Tree.file;
import static org.tektonik.api.unit.Tree.item;
import static org.tektonik.api.unit.Tree.series;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tektonik.api.Settings;
import org.tektonik.contract.IdList;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.api.ErhaltungApi;
import org.tektonik.contract.api.IngestApi;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.InternalText;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Protection;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.SubtreeChange;
import org.tektonik.contract.unit.Unit;

class ProtectionTest extends TreeTestBase {
    @Test
    void aUnitIsPublicOnlyOnceItAndAllAboveItArePublished() {
        UUID file = tree.add(fonds, file("Akte", "1900"));
        assertThatThrownBy(() -> tree.staff.publish(file)).hasMessageContaining("Release it first");
        tree.publish(file);
        assertThat(tree.isPublic(file)).isFalse();
        assertThat(tree.staff.readProtection(file).reasons())
                .extracting(Protection.Reason::cause, Protection.Reason::unit)
                .containsExactly(tuple(Protection.Cause.PARENT_HIDDEN, fonds));

        tree.publish(fonds);
        assertThat(tree.isPublic(file)).isTrue();
        assertThat(tree.staff.withdraw(fonds)).isEqualTo(new SubtreeChange(2, 0, 2));
        assertThat(tree.isPublic(file)).isFalse();
    }

    @Test
    void publishingLeavesLaterDraftsAloneAndCanBePreviewed() {
        tree.add(fonds, file("alt", "1900"));
        tree.add(fonds, file("jung", "2020"));
        tree.staff.release(fonds);
        UUID draft = tree.add(fonds, file("Entwurf", "1900"));
        assertThat(tree.staff.previewPublication(fonds)).isEqualTo(new SubtreeChange(3, 2, 2));
        assertThat(tree.isPublic(fonds)).isFalse();
        assertThat(tree.staff.publish(fonds)).isEqualTo(new SubtreeChange(3, 2, 2));
        assertThat(tree.staff.readUnit(draft).publicationStatus()).isEqualTo(PublicationStatus.DRAFT);
    }

    @Test
    void aFileOpensOnTheDayWithNoJobAndTheTotalsFollow() {
        UUID file = tree.add(fonds, file("Akte", "2000-03-01").extentMedium(List.of(Extent.of("2", "lfm"))));
        tree.publish(fonds);
        archive.clock().set(LocalDate.of(2030, 12, 31));
        archive.archive().runJobs();
        assertThat(tree.staff.readProtection(file).opensOn()).isEqualTo("2031-01-01");
        assertThat(tree.isPublic(file)).isFalse();
        assertThat(tree.visitor.readUnit(fonds).effective().extentMedium()).isEmpty();

        archive.clock().set(LocalDate.of(2031, 1, 1));
        assertThat(tree.visitor.readProtection(file).contentOpen()).isTrue();
        assertThat(tree.visitor.readUnit(fonds).effective().extentMedium()).containsExactly(Extent.of("2", "lfm"));
    }

    @Test
    void theLatestDateOfTheFileProtectsAllOfItEvenInADraft() {
        UUID file = tree.add(fonds, file("Akte", "1950"));
        UUID old = tree.add(file, item("Brief", "1940"));
        tree.publish(fonds);
        assertThat(tree.isPublic(old)).isTrue();
        tree.add(file, item("Nachtrag", "2010"));
        assertThat(tree.isPublic(old)).isFalse();
        assertThat(tree.effective(old).protectedUntil()).isEqualTo("2040-12-31");
    }

    @Test
    void aFileWithoutADateUsesTheNearestAboveAndAnOpenEndNeverOpens() {
        UUID dated = tree.add(fonds, series("datiert").dates(List.of(DateRange.of("1900", "1910"))));
        UUID borrows = tree.add(dated, file("ohne Datum", null));
        UUID undated = tree.add(fonds, file("ohne Datum", null));
        UUID open = tree.add(dated, file("offen", null).dates(List.of(DateRange.of("1900", null))));
        UUID free = tree.add(
                fonds,
                file("frei", null)
                        .accessConditions(conditions().closurePeriodYears(0).build()));
        tree.publish(fonds);
        assertThat(Stream.of(borrows, undated, open, free).map(tree::isPublic))
                .containsExactly(true, false, false, true);
        assertThat(tree.effective(open).protectedIndefinitely()).isTrue();
        assertThat(tree.staff.readProtection(open).reasons())
                .extracting(Protection.Reason::cause)
                .containsExactly(Protection.Cause.END_UNKNOWN);
    }

    @Test
    void personalDataRaisesThePeriodUnlessOneIsStatedThereOrBelow() {
        tree.set(fonds, "accessConditions", conditions().closurePeriodYears(10).build());
        UUID flagged = tree.add(
                fonds,
                series("Personal")
                        .accessConditions(conditions().personalData(true).build()));
        assertThat(tree.effective(tree.add(flagged, file("a", "1950"))).protectedUntil())
                .isEqualTo("2050-12-31");
        assertThat(tree.effective(tree.add(
                                flagged,
                                file("b", "1950")
                                        .accessConditions(conditions()
                                                .closurePeriodYears(50)
                                                .build())))
                        .protectedUntil())
                .isEqualTo("2000-12-31");
        assertThat(tree.effective(tree.add(
                                flagged,
                                file("c", "1950")
                                        .accessConditions(conditions()
                                                .closedUntil(LocalDate.of(1999, 5, 1))
                                                .build())))
                        .protectedUntil())
                .isEqualTo("1999-05-01");
    }

    @ParameterizedTest
    @CsvSource({
        "nicht klassifiziert,true",
        "Non classifié,true",
        "UNCLASSIFIED,true",
        "non classificato,true",
        "intern,false",
        "GEHEIM,false",
        "Stufe 7,false"
    })
    void anyClassificationButUnclassifiedHidesStructureToo(String classification, boolean open) {
        UUID series = tree.add(
                fonds,
                series("Serie")
                        .accessConditions(
                                conditions().classification(classification).build()));
        UUID file = tree.add(
                series,
                file("Akte", "1800")
                        .accessConditions(
                                conditions().classification("unclassified").build()));
        tree.publish(fonds);
        assertThat(Stream.of(series, file).map(tree::isPublic)).containsOnly(open);
    }

    @Test
    void aPublicDescriptionDoesNotOpenTheContentNorTheInternalParts() {
        tree.set(fonds, "archivistsNote", "vom Bestand geerbt");
        UUID file = tree.add(
                fonds,
                file("Akte", "2020")
                        .accessConditions(conditions().descriptionPublic(true).build())
                        .metadataWrapper(List.of(Property.of("k", "v")))
                        .internalText(List.of(new InternalText(TextElement.NOTE, "intern"))));
        UUID hidden = tree.add(fonds, file("verborgen", "2020"));
        tree.staff.addLinks(file, LinkKind.RELATED_UNITS, IdList.of(hidden));
        tree.publish(fonds);

        Unit shown = tree.visitor.readUnit(file);
        assertThat(tree.visitor.readProtection(file).contentOpen()).isFalse();
        assertThat(shown.description().metadataWrapper()).isEmpty();
        assertThat(shown.description().internalText()).isEmpty();
        assertThat(shown.effective().inherited().archivistsNote()).isNull();
        assertThat(shown.effective().inheritedFrom()).doesNotContainKey("archivistsNote");
        assertThat(shown.links().relatedUnitsOfDescription()).isEmpty();
        assertThat(tree.visitor.readChildren(fonds, Paging.FIRST).total()).isEqualTo(1);
        assertThat(archive.as(Role.ACCESS, Role.PROTECTED)
                        .access()
                        .readUnit(hidden)
                        .id())
                .isEqualTo(hidden);
    }

    @Test
    void onlyErschliessungMayOpenAReleasedUnitSooner() {
        UUID file = tree.add(
                fonds,
                file("Akte", "1950")
                        .accessConditions(conditions().closurePeriodYears(50).build()));
        UUID undated = tree.add(fonds, file("ohne Datum", null));
        tree.publish(fonds);
        UUID late = tree.add(file, item("Nachtrag", "2010"));
        ErhaltungApi erhaltung = archive.as(Role.ERHALTUNG).erhaltung();
        IngestApi ingest = archive.as(Role.INGEST).ingest();

        List<Runnable> openings = List.of(
                () -> erhaltung.updateUnit(file, null, Patch.of("accessConditions", null)),
                () -> erhaltung.updateUnit(file, null, Patch.of("descriptionLevel", "series")),
                () -> erhaltung.updateUnit(file, null, Patch.of("accessConditions", Map.of("descriptionPublic", true))),
                () -> erhaltung.deleteUnit(late, null),
                () -> ingest.updateUnit(late, null, Patch.of("dates", null)),
                () -> ingest.createUnit(
                        NewUnit.under(undated, item("alt", "1800").build())));
        openings.forEach(opening -> assertThatThrownBy(opening::run).hasMessageContaining("Only Erschliessung"));
        assertThatThrownBy(() -> ingest.updateUnit(file, null, Patch.of("title", "neu")))
                .hasMessageContaining("only drafts");

        erhaltung.updateUnit(file, null, Patch.of("accessConditions", Map.of("closurePeriodYears", 60)));
        tree.staff.deleteUnit(late, null);
        assertThat(tree.effective(file).protectedUntil()).isEqualTo("2010-12-31");
    }

    @Test
    void aChangedDefaultPeriodAppliesBeforeAnythingIsServed() {
        UUID file = tree.add(fonds, file("Akte", "1990"));
        tree.publish(fonds);
        assertThat(tree.isPublic(file)).isTrue();
        archive.restart(Map.of(Settings.CLOSURE_YEARS, "50"));
        assertThat(new Tree(archive).isPublic(file)).isFalse();
        archive.restart(Map.of());
        tree = new Tree(archive);
        assertThat(tree.isPublic(file)).isTrue();
    }
}
