package org.tektonik.api.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.tektonik.api.unit.Tree.file;
import static org.tektonik.api.unit.Tree.item;
import static org.tektonik.api.unit.Tree.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.api.ErschliessungApi;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.InternalText;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.Facets;
import org.tektonik.contract.unit.Match;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitQueryBuilder;
import org.tektonik.contract.unit.UnitReading;

class SearchTest extends TreeTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Stadt Zürich                 | Zuerich                  | true
            Stadt Zuerich                | zurich                   | true
            Stadt Zu\u0308rich           | ZÜRICH                   | true
            Straße                       | Strassen                 | true
            Protokoll                    | Protokolle               | true
            Gemeinderatsprotokoll        | protokoll                | true
            Gemeinderatsprotokolle       | Gemeinderat              | true
            Schulhäuser                  | Haus                     | true
            Frauen und Bauern            | Frau Bauer               | true
            Règlement de l'école         | école                    | true
            Les écoles                   | l’ecole                  | true
            Journaux                     | journal                  | true
            Lettere dell'archivio        | lettera archivi          | true
            Public libraries             | library                  | true
            Bernhard                     | Bern                     | false
            Bernhard                     | Bern*                    | true
            Apparat                      | Rat                      | false
            Alte Brücke in Bern          | "alte Brücke"            | true
            Brücke, alte                 | „alte Brücke“            | false
            Alte Brücke in Bern          | Brücke -Bern             | false
            Alte Brücke in Thun          | Brücke -Bern             | true
            Alte Brücke in Thun          | Brücke Bern OR Thun      | true
            Alte Brücke in Thun          | Turm Bern OR Thun        | false
            Jahresbericht 1950           | 1950                     | true
            Jahresbericht 1950           | 195                      | false
            """)
    void peopleFindWhatTheyExpect(String title, String q, boolean found) {
        tree.add(fonds, file(title, null));
        assertThat(titles(tree.staff, q)).hasSize(found ? 1 : 0);
    }

    @Test
    void anyTextIsAValidQuery() {
        tree.add(fonds, file("Akte", null));
        Random random = new Random(7);
        List<String> pieces = List.of(
                "'",
                "\"",
                "\\",
                ":",
                "*",
                "-",
                "&",
                "|",
                "!",
                "(",
                ")",
                "<->",
                " ",
                " OR ",
                "title:",
                "ä",
                "\u0301",
                "😀",
                "\0",
                "%",
                "?",
                "<x>",
                "Akte",
                "x".repeat(150));
        for (int i = 0; i < 150; i++) {
            String q = random.ints(1 + random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            assertThat(titles(tree.staff, q)).as(q).isSubsetOf("Akte");
        }
    }

    @Test
    void theCodeComesFirstThenTitlesThenCompoundsThenOtherText() {
        tree.add(fonds, file("Notiz", null).note("Siehe den Plan von 1920"));
        tree.add(fonds, file("Zonenplan", null));
        tree.add(fonds, file("Pläne", null));
        tree.add(fonds, file("Signatur", null).referenceCode("PLAN"));
        assertThat(titles(tree.staff, "plan")).containsExactly("Signatur", "Pläne", "Zonenplan", "Notiz");
        assertThat(titles(tree.staff, "title:plan")).containsExactly("Pläne", "Zonenplan");
        assertThat(tree.staff
                        .findUnits(query().q("plan 1920").build(), Paging.FIRST)
                        .items()
                        .get(0)
                        .matches())
                .containsExactly(new Match(
                        "note",
                        List.of(
                                new Match.Piece("Siehe den ", false),
                                new Match.Piece("Plan", true),
                                new Match.Piece(" von ", false),
                                new Match.Piece("1920", true))));
    }

    @Test
    void hiddenTextNeverGivesAPublicHitNorTakesOneAway() {
        tree.add(
                fonds,
                file("offen", "1900")
                        .archivistsNote("Geheimwort")
                        .metadataWrapper(List.of(Property.of("k", "Hüllenwort")))
                        .internalText(List.of(new InternalText(TextElement.NOTE, "Innenwort"))));
        tree.add(fonds, file("Sperrwort", "2020"));
        tree.publish(fonds);
        for (String word : List.of("Geheimwort", "Hüllenwort", "Innenwort", "Sperrwort")) {
            assertThat(titles(tree.staff, word)).hasSize(1);
            assertThat(titles(tree.visitor, word)).isEmpty();
            assertThat(titles(tree.visitor, "offen -" + word)).containsExactly("offen");
            assertThat(tree.visitor.countFacets(query().q(word).build()).levels())
                    .isEmpty();
        }
    }

    @Test
    void internalTextIsFoundAlsoWhereItRepeatsOpenWordsInAnotherOrder() {
        tree.add(fonds, file("Akte", null).note("Brücke bei Alt").archivistsNote("Alt bei Brücke"));
        assertThat(titles(tree.staff, "\"alt bei brücke\"")).containsExactly("Akte");
    }

    @Test
    void codesAreFoundAsTypedAndSortNaturallyAcrossPages() {
        List<String> codes = List.of("A 1", "A 1.2", "A 1.10", "A 2", "A 6", "A 6a", "A 10", "Ärzte", "Bau");
        List<String> shuffled = new ArrayList<>(codes);
        Collections.shuffle(shuffled, new Random(1));
        shuffled.forEach(code -> tree.add(fonds, file(code, null).referenceCode(code)));
        assertThat(titles(
                        tree.staff, query().sort(UnitQuery.Sort.REFERENCE_CODE).build(), 2))
                .isEqualTo(codes);
        assertThat(titles(tree.staff, query().sort(UnitQuery.Sort.TITLE).build(), 2))
                .isEqualTo(codes);
        assertThat(titles(tree.staff, "a 1.2")).first().isEqualTo("A 1.2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Akte", ""})
    void aCursorOfAnotherOrderIsRefused(String q) {
        tree.add(fonds, file("Akte eins", null));
        tree.add(fonds, file("Akte zwei", null));
        String byTitle = tree.staff
                .findUnits(query().q(q).sort(UnitQuery.Sort.TITLE).build(), Paging.first(1))
                .next();

        assertThatThrownBy(() -> tree.staff.findUnits(query().q(q).build(), new Paging(1, byTitle)))
                .isInstanceOf(AisException.Invalid.class)
                .hasMessageContaining("cursor");
    }

    @Test
    void filtersNarrowAndFacetsCount() {
        UUID series = tree.add(fonds, series("Serie"));
        tree.add(series, file("spät", null).dates(List.of(DateRange.of("1955", "1962"))));
        tree.add(series, file("früh", "0850"));
        tree.staff.release(tree.add(fonds, item("Stück", "1962-12-31")));
        assertThat(titles(
                        tree.staff,
                        query().under(series).sort(UnitQuery.Sort.DATE).build(),
                        1))
                .containsExactly("früh", "spät");
        assertThat(titles(
                        tree.staff,
                        query().from(PartialDate.valueOf("1960"))
                                .to(PartialDate.valueOf("1962"))
                                .build(),
                        9))
                .containsExactly("spät", "Stück");
        assertThat(titles(
                        tree.staff,
                        query().to(PartialDate.valueOf("08"))
                                .level(DescriptionLevel.FILE)
                                .build(),
                        9))
                .containsExactly("früh");
        assertThat(titles(tree.staff, query().status(PublicationStatus.RELEASED).build(), 9))
                .containsExactly("Stück");

        Facets facets = tree.staff.countFacets(query().build());
        assertThat(facets.levels())
                .extracting(Facets.Count::value, Facets.Count::count)
                .containsExactly(tuple("file", 2L), tuple("item", 1L), tuple("series", 1L));
        assertThat(facets.decades()).extracting(Facets.Count::value).containsExactly("850", "1950", "1960");
        assertThat(facets.fonds()).containsExactly(new Facets.Count(fonds.toString(), "Bestand", 4));
    }

    @Test
    void pagingReachesEveryHitAlsoPastTheExactTotal() {
        try (OpenTransaction undone = archive.as(Role.ERSCHLIESSUNG).begin()) {
            ErschliessungApi api = undone.ais().erschliessung();
            api.createUnits(Feed.of(IntStream.range(0, 10_100)
                    .mapToObj(n -> NewUnit.under(
                            fonds,
                            (n % 100 == 0
                                            ? file("Rechnung " + n, null)
                                            : file("Beleg " + n, null).note("Rechnung"))
                                    .build()))
                    .toList()));
            UnitQuery query = query().q("Rechnung").build();
            assertThat(api.findUnits(query, Paging.FIRST).totalIsExact()).isFalse();
            List<String> all = titles(api, query, 1000);
            assertThat(new HashSet<>(all)).hasSize(10_100).hasSameSizeAs(all);
            assertThat(all.subList(0, 101)).allMatch(title -> title.startsWith("Rechnung"));
        }
    }

    private UnitQueryBuilder query() {
        return UnitQueryBuilder.builder().under(fonds);
    }

    private List<String> titles(UnitReading api, String q) {
        return titles(api, query().q(q).build(), 2);
    }

    private static List<String> titles(UnitReading api, UnitQuery query, int pageSize) {
        return Page.all(paging -> api.findUnits(query, new Paging(pageSize, paging.cursor())))
                .map(unit -> unit.description().title())
                .toList();
    }
}
