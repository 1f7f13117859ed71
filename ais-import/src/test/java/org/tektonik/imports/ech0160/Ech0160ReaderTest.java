package org.tektonik.imports.ech0160;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Finding;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.AccessConditions.Publicity;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.unit.Numbering;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Naming;
import org.tektonik.imports.Reading;
import org.tektonik.imports.source.Source;

class Ech0160ReaderTest {
    private final Findings findings = new Findings();
    private final String delivery = fixture();

    @TempDir
    Path folder;

    @Test
    void mapsEveryLevelAndOrdersSiblingsByReihung() {
        assertThat(read(delivery, new Naming("BA", null, null)))
                .extracting(Description::referenceCode, Description::descriptionLevel, Description::title)
                .containsExactly(
                        tuple("BA", DescriptionLevel.FONDS, "Bauamt Musterwil"),
                        tuple("BA.1", DescriptionLevel.SERIES, "Tiefbau"),
                        tuple("BA.1.1", DescriptionLevel.FILE, "Dorfbach"),
                        tuple("BA.1.2", DescriptionLevel.FILE, "Brücke Meier &Co, A < B"),
                        tuple("BA.1.2.1", DescriptionLevel.OTHER_LEVEL, "Pläne"),
                        tuple("BA.1.2.1.1", DescriptionLevel.ITEM, "Situationsplan"));
        assertThat(findings.all()).isEmpty();
    }

    @Test
    void numbersSequentiallyAndTakesTheGivenTitle() {
        List<Description> units = read(delivery, new Naming("BA", "Bauakten", Numbering.SEQUENTIAL));

        assertThat(units)
                .extracting(Description::referenceCode)
                .containsExactly("BA", "BA.1", "BA.2", "BA.3", "BA.4", "BA.5");
        assertThat(units.get(0).title()).isEqualTo("Bauakten");
    }

    @Test
    void keepsElementsThatFollowAUnitsChildren() {
        List<Description> units = read(delivery);

        assertThat(units.get(0).metadataWrapper()).contains(Property.of("referenzUebernahmedossier", "U-17"));
        assertThat(units.get(3).extentMedium()).extracting(Extent::medium).containsExactly("3 Dateien");
        assertThat(units.get(3).arrangement()).contains("/d1/p3.txt");
        assertThat(units.get(3).metadataWrapper()).contains(Property.of("Parzelle", "0815"));
    }

    @Test
    void listsVersionsAndRepresentationsInTheirOrder() {
        assertThat(read(delivery).get(5).arrangement().lines())
                .containsExactly(
                        "/d1/p1.doc (originalName: /Brücke/p1.doc; reihung: 1; version: 1)",
                        "/d1/p2.pdf (originalName: /Brücke/p2.pdf; reihung: 2; version: 1; repraesentation: /d1/p1.doc)");
    }

    @Test
    void keepsCircaAndUnknownEnds() {
        List<Description> units = read(delivery);

        assertThat(units.get(2).dates())
                .containsExactly(new DateRange(PartialDate.valueOf("1960"), null, false, false, "1960 – keine Angabe"));
        assertThat(units.get(3).dates())
                .containsExactly(new DateRange(
                        PartialDate.valueOf("1950"), PartialDate.valueOf("1952-04-03"), true, false, null));
    }

    @ParameterizedTest
    @CsvSource({
        "einsehbar, PUBLIC",
        "Nicht geprüft, UNDEFINED",
        "nicht öffentlich, NOT_PUBLIC",
        "öffentlich ab 2090, NOT_PUBLIC",
        "teilweise einsehbar, NOT_PUBLIC",
        "???, NOT_PUBLIC"
    })
    void opensNothingOnAWordingThatItDoesNotKnow(String wording, Publicity expected) {
        Description dossier =
                read(delivery.replace(">einsehbar<", ">" + wording + "<")).get(3);

        assertThat(dossier.conditions())
                .extracting(
                        AccessConditions::openToThePublic,
                        AccessConditions::closurePeriodYears,
                        AccessConditions::personalData)
                .containsExactly(expected, 50, true);
        assertThat(dossier.metadataWrapper()).contains(Property.of("oeffentlichkeitsstatus", wording));
    }

    @Test
    void keepsAPeriodThatEndsBeforeItBeginsAsWords() {
        assertThat(read(delivery.replace("1952-04-03", "1940")).get(3).dates())
                .containsExactly(DateRange.unknown("ca. 1950 – 1940"));
        assertThat(findings.all()).extracting(Finding::code).containsExactly("doubtful-date");
    }

    @Test
    void warnsOfAVersionThatIsTooOldAndOfAFileWithoutUnit() {
        List<Description> units = read(delivery.replace("\"5.1\"", "\"4.0\"").replace("<dateiRef>f3</dateiRef>", ""));

        assertThat(findings.all()).extracting(Finding::code).containsExactly("schema-version", "unreferenced-file");
        assertThat(units.get(0).metadataWrapper().toString()).contains("/d1/p3.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "ISO-8859-1", "UTF-8"})
    void readsTheSameInAnyEncodingAndWithAPrefix(String encoding) throws IOException {
        String prefixed = delivery.replaceAll("<(/?)([a-z])", "<$1a:$2")
                .replace("xmlns=", "xmlns:a=")
                .replace("UTF-8", encoding);
        String mark = encoding.equals("UTF-8") ? "\uFEFF" : "";
        Path file = Files.writeString(folder.resolve("other.xml"), mark + prefixed, Charset.forName(encoding));

        assertThat(read(file, Naming.NONE)).isEqualTo(read(delivery));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <nummer>6</nummer>       | <Nummer>6</Nummer>               | 24 | unexpected-element
            <titel>Dorfbach</titel>  | ''                               | 48 | missing-element
            <titel>Dorfbach</titel>  | <titel>a</titel><titel>b</titel> | 49 | repeated-element
            <titel>Dorfbach</titel>  | <titel>a<b>c</b></titel>         | 49 | unexpected-element
            >f3</                    | >f1 f9</                         | 45 | dangling-reference
            1952-04-03               | 1950-02-31                       | 30 | invalid-value
            >50<                     | >lang<                           | 35 | invalid-value
            <datenschutz>true        | <datenschutz>ja                  | 32 | invalid-value
            p3.txt                   | ../../../p3.txt                  | 13 | path-escapes
            id="f3"                  | id="f2"                          | 13 | duplicate-id
            </paket>                 | </paket><paket/>                 | 59 | malformed-xml
            """)
    void refusesWithFileLineAndCause(String good, String bad, int line, String code) {
        assertThatThrownBy(() -> read(delivery.replace(good, bad)))
                .isInstanceOf(AisException.Invalid.class)
                .hasMessageContainingAll("metadata.xml:" + line + ":", code);
    }

    @Test
    void reportsAllErrorsInOneRun() {
        AisException refusal =
                catchThrowableOfType(AisException.class, () -> read(delivery.replace("titel>", "title>")));

        assertThat(refusal.problem().findings())
                .filteredOn(finding -> finding.code().equals("unexpected-element"))
                .hasSize(5);
    }

    @Test
    void refusesAFileThatIsCutOffAnywhere() {
        for (int length = 0; length < delivery.length() - 2; length += 37) {
            String part = delivery.substring(0, length);
            assertThatThrownBy(() -> read(part))
                    .isInstanceOf(AisException.Invalid.class)
                    .hasMessageContaining("metadata.xml");
        }
    }

    @Test
    void refusesUnitsThatAreNestedTooDeep() {
        String deep = "<ordnungssystemposition>".repeat(5000) + "</ordnungssystemposition>".repeat(5000);

        assertThatThrownBy(() -> read(delivery.replace("<nummer>6</nummer>", deep)))
                .hasMessageContainingAll(":24:", "too-deep");
    }

    @Test
    void refusesAnotherFormatByName() {
        assertThatThrownBy(() -> read("<html/>")).hasMessageContainingAll("<html>", "eCH-0160");
    }

    private List<Description> read(String xml) {
        return read(xml, Naming.NONE);
    }

    private List<Description> read(String xml, Naming naming) {
        try {
            return read(Files.writeString(folder.resolve("metadata.xml"), xml), naming);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Description> read(Path file, Naming naming) {
        List<Description> units = new ArrayList<>();
        try (Source source = Source.open(file)) {
            new Reading(source, naming, findings.hasErrors() ? new Findings() : findings)
                    .into(unit -> units.add(unit.description()));
        }
        return units;
    }

    private static String fixture() {
        try (InputStream in = Ech0160ReaderTest.class.getResourceAsStream("/ech0160/gemeinde.xml")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
