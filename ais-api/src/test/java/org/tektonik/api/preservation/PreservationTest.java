package org.tektonik.api.preservation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tektonik.api.container.Records.refusal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tektonik.api.TestArchive;
import org.tektonik.api.container.Records;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.api.ErhaltungApi;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.preservation.Preservation;
import org.tektonik.contract.preservation.PreservationDetails;
import org.tektonik.contract.preservation.PreservationQuery;
import org.tektonik.contract.right.Role;

class PreservationTest {

    private static TestArchive archive;
    private static ErhaltungApi erhaltung;
    private static Records records;

    @BeforeAll
    static void open() {
        archive = TestArchive.fresh();
        erhaltung = archive.as(Role.ERHALTUNG).erhaltung();
        records = new Records(archive.as(Role.ADMIN));
    }

    @AfterAll
    static void close() {
        archive.close();
    }

    @Test
    void aMeasureCoversTheUnitsBelowThoseItNamesAlsoLaterOnes() {
        UUID fonds = records.fonds();
        UUID file = records.file(fonds, "P 1");
        Preservation measure = erhaltung.createPreservation(PreservationDetails.of("Entsäuerung", file));

        assertThat(covering(file)).containsExactly(measure);
        assertThat(covering(records.file(file, "P 1.1"))).containsExactly(measure);
        assertThat(covering(records.file(fonds, "P 2"))).isEmpty();
        assertThat(covering(fonds)).isEmpty();
    }

    @Test
    void everyAttributeIsKeptFoundStreamedAndRestored() {
        UUID file = records.file(records.fonds(), "P 3");
        PreservationDetails details = new PreservationDetails(
                "E-7",
                "Umverpackung",
                "Säurefreie Mappen",
                LocalDate.of(1500, 2, 3),
                LocalDate.of(2020, 2, 3),
                false,
                "Werkstatt",
                "Verpackung",
                List.of(file),
                List.of("https://example.org/a", "urn:b"));
        UUID id = erhaltung.createPreservation(details).id();
        Preservation changed = erhaltung.updatePreservation(
                id, null, Patch.of("successful", true).and("associatedUnits", null));
        assertThat(changed.details())
                .isEqualTo(details.toBuilder()
                        .successful(true)
                        .associatedUnits(List.of())
                        .build());

        erhaltung.restorePreservation(id, changed.unchanged(), new Restoration(1));

        Preservation restored = new Preservation(id, 3, details);
        assertThat(erhaltung
                        .findPreservations(PreservationQuery.text("saeurefreie"), Paging.FIRST)
                        .items())
                .containsExactly(restored);
        assertThat(erhaltung.readPreservationHistory(id, Paging.FIRST).total()).isEqualTo(3);
        List<Preservation> streamed = new ArrayList<>();
        archive.as(Role.REPORT).report().streamPreservations().forEach(streamed::add);
        assertThat(streamed).contains(restored);
    }

    @Test
    void badInputNamesItsFieldAndChangesNothing() {
        Preservation measure = erhaltung.createPreservation(PreservationDetails.of("Reinigung"));
        UUID id = measure.id();

        assertThat(refusal(() -> erhaltung.updatePreservation(
                                id, null, Patch.of("dateBegin", "2020-02-02").and("dateEnd", "2020-02-01")))
                        .field())
                .isEqualTo("dateEnd");
        assertThat(refusal(() -> erhaltung.updatePreservation(
                                id, null, Patch.of("title", "Neu").and("associatedUnits", List.of(Ids.next()))))
                        .field())
                .isEqualTo("associatedUnits");
        assertThat(refusal(() -> erhaltung.updatePreservation(id, null, Patch.of("title", null)))
                        .field())
                .isEqualTo("title");
        assertThat(erhaltung.readPreservation(id)).isEqualTo(measure);
    }

    private static List<Preservation> covering(UUID unit) {
        return erhaltung
                .findPreservations(PreservationQuery.covering(unit), Paging.FIRST)
                .items();
    }
}
