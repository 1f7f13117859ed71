package org.tektonik.imports.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.export.RowCheck;
import org.tektonik.contract.export.TableColumn;
import org.tektonik.export.sheet.Template;
import org.tektonik.imports.ContainerMention;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Naming;
import org.tektonik.imports.Reading;
import org.tektonik.imports.SourceUnit;
import org.tektonik.imports.source.Source;

class TableReaderTest {
    private final Findings findings = new Findings();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"windows-1252#;", "UTF-16#'\t'", "x-UTF-16LE-BOM#'\t'", "UTF-16LE#;", "UTF-8#|"})
    void readsAListAsAnOfficeSavesIt(String encoding, String delimiter) throws IOException {
        String list = """
                Ablieferung Bauamt 2020;;;;

                SIGNATUR;titel ;Laufzeit;Umfang;Zuständig
                ;;;;
                B 1;Brücken – Stege;1950-1960;0,5 lfm;Müller
                B 1.1;"Steg ""Au""\";3.4.1950;2 Ordner, 1 Plan;
                B 2;Wege;o.D.;;
                """.replace(";", delimiter).replace("\n", "\r\n");

        List<SourceUnit> units =
                read(Files.writeString(folder.resolve("list"), list, Charset.forName(encoding)), Naming.NONE);

        assertThat(outline(units)).isEqualTo("0 series Brücken – Stege, 1 file Steg \"Au\", 0 file Wege");
        assertThat(units.get(0).description().extentMedium()).containsExactly(Extent.of("0.5", "lfm"));
        assertThat(units.get(0).description().metadataWrapper()).containsExactly(Property.of("Zuständig", "Müller"));
        assertThat(units.get(1).description().dates().get(0).to()).hasToString("1950-04-03");
        assertThat(units.get(1).description().extentMedium())
                .extracting(Extent::medium)
                .containsExactly("Ordner", "Plan");
        assertThat(units.get(2).description().dates()).containsExactly(DateRange.unknown("o.D."));
        assertThat(findings.all()).extracting(Finding::code).containsExactly("unknown-column", "above-header");
    }

    @Test
    void levelsAloneGiveTheTree() {
        assertThat(outline(read("Niveau,Intitulé\nFonds,A\nSérie,B\nDossier,C\nPièce,D\nDossier,E\nSérie,F\n,G")))
                .isEqualTo("0 fonds A, 1 series B, 2 file C, 3 item D, 2 file E, 1 series F, 2 file G");
    }

    @Test
    void aChildMayStandBeforeItsParentAndTwoRowsMayShareATitle() {
        assertThat(outline(read("id;parent;title\n3;1;Same\n2;1;Same\n1;;Top")))
                .isEqualTo("0 series Top, 1 file Same, 1 file Same");
        assertThat(outline(read("Cote;Titre\nA 1.10;c\nA 10;d\nA 1;b"))).isEqualTo("0 file d, 0 series b, 1 file c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1;;a/2;2;b        | Row 3 is its own parent
            1;;a/2;3;b/3;2;c  | Row 3 has parents that form a loop
            1;;a/2;9;b        | Row 3 names the parent "9", which no row is
            1;;a/1;;b/2;1;c   | Row 4 names the parent "1", which several rows are
            1;;a/2;1;"b       | list.csv:3: error: The row cannot be read
            """)
    void refusesABrokenTreeAndNamesTheRow(String rows, String message) {
        assertThatThrownBy(() -> read("id;parent;title\n" + rows.replace('/', '\n')))
                .isInstanceOf(AisException.Invalid.class)
                .hasMessageContaining(message);
    }

    @Test
    void severalTopRowsGetAFondsWhenTheyAreToBeNumbered() throws IOException {
        List<SourceUnit> units = read(
                Files.writeString(folder.resolve("l"), "Bauakten\nTitolo;Data\na;1950\nb;1951"),
                new Naming("BA", null, null));

        assertThat(outline(units)).isEqualTo("0 fonds Bauakten, 1 file a, 1 file b");
        assertThat(units.get(2).description().referenceCode()).isEqualTo("BA.2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1200,5", "1'200.5", "1.200,5", "1,200.5", "1 200,5"})
    void readsThousandsThatAreBeyondDoubt(String metres) {
        assertThat(read("Titel;lfm\na;" + metres).get(0).description().extentMedium())
                .containsExactly(Extent.of("1200.5", "lfm"));
    }

    @Test
    void refusesAFileOfMixedEncodingsRatherThanGarbleIt() throws IOException {
        Path file = Files.writeString(folder.resolve("list.csv"), "Titel;Datum\nZürich;\n");
        Files.writeString(file, "Müller;", Charset.forName("windows-1252"), StandardOpenOption.APPEND);

        assertThatThrownBy(() -> read(file, Naming.NONE)).hasMessageContainingAll("list.csv:3:", "mixed-encoding");
    }

    @Test
    void reportsWhatIsAmbiguous() {
        Description unit =
                read("Titel;Datum;Umfang\na;3/4/1950;1.500 Fotos").get(0).description();

        assertThat(unit.extentMedium()).containsExactly(new Extent(null, null, null, "1.500 Fotos"));
        assertThat(findings.all())
                .extracting(Finding::code, Finding::line, Finding::element)
                .containsExactly(tuple("doubtful-date", 2, "Datum"), tuple("doubtful-number", 2, "Umfang"));
    }

    @ParameterizedTest
    @CsvSource({
        "Schutzfrist, lang",
        "Schutzfrist, 2080",
        "Personendaten, teilweise",
        "Zugang, nur mit Bewilligung",
        "gesperrt bis, Tod",
        "öffentlich, nein"
    })
    void aRestrictionThatIsNotUnderstoodHoldsTheUnitBack(String column, String cell) {
        AccessConditions conditions =
                read("Titel;" + column + "\na;" + cell).get(0).description().conditions();

        assertThat(conditions.openToThePublic()).isEqualTo(Publicity.NOT_PUBLIC);
        assertThat(conditions.closurePeriodYears()).isNull();
    }

    @Test
    void readsAWorkbookWithSharedStringsDatesAndLeadingZeros() throws IOException {
        Path file = folder.resolve("list.xlsx");
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                        "<workbook xmlns:r='r'><sheets><sheet name='Hilfe' r:id='h'/><sheet name='Liste' r:id='l'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels", "<R><R Id='h' Target='h.xml'/><R Id='l' Target='/xl/l.xml'/></R>",
                "xl/styles.xml",
                        "<s><numFmts><numFmt numFmtId='164' formatCode='0000000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></s>",
                "xl/sharedStrings.xml",
                        "<sst><si><t>Titel</t></si><si><t>Datum</t></si><si><t>Barcode</t></si><si><t>lfm</t></si><si><r><t>Steg </t></r><r><t>Au</t></r></si></sst>",
                "xl/h.xml", "<worksheet><sheetData/></worksheet>",
                "xl/l.xml", """
                        <worksheet><cols/><sheetData>
                        <row r='2'><c r='B2' t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c><c r='F2' t='s'><v>3</v></c></row>
                        <row r='4'><c r='B4' t='s'><v>4</v></c><c s='1'><v>18356</v></c><c s='2'><v>1234</v></c><c r='F4'><f>A1</f><v>1.1250000000000002</v></c></row>
                        </sheetData></worksheet>""");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }

        SourceUnit unit = read(file, Naming.NONE).get(0);

        assertThat(unit.description().title()).isEqualTo("Steg Au");
        assertThat(unit.place().line()).isEqualTo(4);
        assertThat(unit.description().dates()).containsExactly(DateRange.of("1950-04-03", "1950-04-03"));
        assertThat(unit.description().extentMedium()).containsExactly(Extent.of("1.125", "lfm"));
        assertThat(unit.containers()).extracting(ContainerMention::barcode).containsExactly("0001234");
        assertThat(findings.all()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "fr", "it", "en"})
    void understandsEveryColumnOfTheTemplate(String language) throws IOException {
        ByteArrayOutputStream blank = new ByteArrayOutputStream();
        Template.of("csv", language).body().writeTo(blank);

        SourceUnit unit = read(blank.toString(UTF_8) + "6.1,Steg,Dossier,1950,Pläne,2 Ordner,7,ja,80 Jahre,nass")
                .get(0);

        assertThat(findings.all()).isEmpty();
        assertThat(unit.description())
                .extracting(
                        Description::recordReference,
                        Description::scopeOfContent,
                        Description::note,
                        stated -> stated.conditions().closurePeriodYears())
                .containsExactly("6.1", "Pläne", "nass", 80);
    }

    @Test
    void readsAtomsLayout() throws IOException {
        Path sample = Path.of(System.getProperty("tektonik.shared", "absent"), "samples/tables/atom-isad.csv");
        assumeTrue(Files.exists(sample), "The shared samples are absent.");

        List<SourceUnit> units = read(sample, Naming.NONE);

        assertThat(outline(units)).isEqualTo("0 fonds Example fonds, 1 item Example Item");
        assertThat(units.get(0).description().dates())
                .extracting(date -> date.from() + "/" + date.to())
                .containsExactly("2015-01-01/2016-12-31", "2016/2016");
        assertThat(units.get(1).description().creator()).isNull();
        assertThat(units.get(1).containers()).containsExactly(new ContainerMention("Box", "Example Box", null));
        assertThat(units.get(1).description().metadataWrapper())
                .contains(Property.of("genreAccessPoints", "Textual record"));
    }

    @Test
    void anEditedCellIsNoticedInEveryColumn() {
        RowCheck check = new RowCheck(1);
        List<String> columns = Stream.of(
                        TableColumn.ALL.stream().map(TableColumn::name),
                        TableColumn.FIXED.stream(),
                        Stream.of("parentUnit"))
                .flatMap(names -> names)
                .toList();
        columns.forEach(column -> check.add(column, column));

        RowCheck read = RowCheck.parse(check.toString()).orElseThrow();

        assertThat(columns)
                .allMatch(column ->
                        read.matches(column, column) && !read.matches(column, "edited") && !read.matches(column, null));
    }

    private List<SourceUnit> read(String csv) {
        try {
            return read(Files.writeString(folder.resolve("list.csv"), csv), Naming.NONE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<SourceUnit> read(Path file, Naming naming) {
        List<SourceUnit> units = new ArrayList<>();
        try (Source source = Source.open(file)) {
            new Reading(source, naming, findings).into(units::add);
        }
        return units;
    }

    private static String outline(List<SourceUnit> units) {
        return units.stream()
                .map(unit -> unit.depth() + " "
                        + unit.description().descriptionLevel().word() + " "
                        + unit.description().title())
                .collect(Collectors.joining(", "));
    }
}
