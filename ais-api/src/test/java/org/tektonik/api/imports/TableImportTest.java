package org.tektonik.api.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Patch;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.imports.ImportJob;
import org.tektonik.contract.imports.ImportOptions;
import org.tektonik.contract.imports.ImportOptionsBuilder;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.export.ExportFormat;
import org.tektonik.export.Subtree;

class TableImportTest {
    private static final TestArchive ARCHIVE = TestArchive.fresh();

    private final Ais admin = ARCHIVE.as(Role.ADMIN);
    private final UUID fonds =
            start(admin, ImportOptions.awaited().again(true), """
                    Stufe;Titel;Zeitraum;Schutzfrist;Bemerkung;interne Bemerkung
                    Bestand;Bauamt;;;;
                    Dossier;Steg;ca. 1850;80;=1+1;heikel
                    Dossier;Weg;1950;;nass;
                    """).unit();

    @AfterAll
    static void close() {
        ARCHIVE.close();
    }

    @Test
    void anUpdateChangesExactlyTheEditedCells() throws IOException {
        List<TreeUnit> before = units();
        String sheet = export().replace("\"Steg\"", "\"Steg Au\"")
                .replace("\"80\"", "")
                .replace("\"1950\"", "1950-1960");
        admin.ingest().updateUnit(before.get(1).id(), null, Patch.of("note", "changed since the export"));

        assertThat(update(sheet).unitCount()).isEqualTo(2);

        List<TreeUnit> after = units();
        assertThat(after.get(0)).isEqualTo(before.get(0));
        assertThat(after.get(1).description())
                .isEqualTo(before.get(1).description().toBuilder()
                        .title("Steg Au")
                        .accessConditions(null)
                        .note("changed since the export")
                        .build());
        assertThat(after.get(2).description().dates().get(0).to()).hasToString("1960");
        assertThat(update(sheet).unitCount()).isZero();
    }

    @Test
    void aCellThatWasChangedOnBothSidesRefusesTheWholeTable() throws IOException {
        String sheet = export().replace("\"Steg\"", "\"Steg Au\"").replace("\"nass\"", "\"trocken\"");
        admin.ingest().updateUnit(units().get(2).id(), null, Patch.of("note", "feucht"));

        assertThatThrownBy(() -> update(sheet)).hasMessageContainingAll(":4:", "note was also changed");
        assertThat(units().get(1).description().title()).isEqualTo("Steg");
    }

    @Test
    void aTableOfIdsAndOneColumnChangesOnlyThatColumn() {
        TreeUnit steg = units().get(1);

        update("id;Inhalt;Regal\n" + steg.id() + ";Pläne;7");

        assertThat(units().get(1).description())
                .isEqualTo(steg.description().toBuilder()
                        .scopeOfContent("Pläne")
                        .metadataWrapper(List.of(Property.of("Regal", "7")))
                        .build());
    }

    @Test
    void anIngestToolCannotUpdateWhatIsReleased() throws IOException {
        admin.erschliessung().release(fonds);
        String sheet = export().replace("\"80\"", "0");

        assertThatThrownBy(() ->
                        start(ARCHIVE.as(Role.INGEST), ImportOptions.awaited().update(true), sheet))
                .hasMessageContaining(":3:");
        assertThat(units().get(1).description().conditions().closurePeriodYears())
                .isEqualTo(80);
    }

    @Test
    void boxesAreToldApartByTheirBarcodesAndStayTextWithoutTheRole() {
        String list =
                "Stufe;Titel;Schachtel;Barcode;Personen\nSerie;S;;;\nDossier;a;Box 1;0001234;Muster, Anna\nDossier;b;Box 1;0005678;\nDossier;c;Box 1;0001234;Muster, Anna";
        List<TreeUnit> linked =
                units(start(admin, ImportOptions.awaited(), list).unit());
        List<TreeUnit> plain =
                units(start(ARCHIVE.as(Role.INGEST), ImportOptions.awaited().again(true), list)
                        .unit());

        assertThat(linked.get(1).links()).isEqualTo(linked.get(3).links());
        assertThat(linked.get(1).links().associatedAuthorityRecord()).hasSize(1);
        assertThat(linked.subList(1, 3))
                .extracting(unit -> admin.magazinverwaltung()
                        .readContainer(unit.links().associatedContainer().get(0))
                        .details()
                        .barcode())
                .containsExactly("0001234", "0005678");
        assertThat(plain.get(1).links()).isEqualTo(Links.NONE);
        assertThat(plain.get(1).description().metadataWrapper().toString())
                .contains("Box 1", "0001234", "Muster, Anna");
    }

    private ImportJob update(String sheet) {
        return start(admin, ImportOptions.awaited().update(true), sheet);
    }

    private static ImportJob start(Ais ais, ImportOptionsBuilder options, String file) {
        return ais.ingest().startImport(options.build(), new ByteArrayInputStream(file.getBytes(UTF_8)));
    }

    private String export() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ExportFormat.named("csv").write(Subtree.of(Feed.of(units())), out);
        return out.toString(UTF_8);
    }

    private List<TreeUnit> units() {
        return units(fonds);
    }

    private List<TreeUnit> units(UUID top) {
        List<TreeUnit> units = new ArrayList<>();
        admin.ingest().streamSubtree(top, null).forEach(units::add);
        return units;
    }
}
