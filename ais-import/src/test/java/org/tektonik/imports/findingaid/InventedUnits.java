package org.tektonik.imports.findingaid;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tektonik.contract.Ids;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.AccessConditions.Publicity;
import org.tektonik.contract.description.DataLocator;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.description.InternalText;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.description.XmlData;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.TreeUnit;

/** Seeded trees whose descriptions use every attribute, with text that is awkward for XML. */
final class InventedUnits {
    private static final List<String> WORDS = List.of(
            "Meier &amp;Co 1920",
            "A < B",
            "&<>\"'",
            "]]>",
            "?>",
            "Zürich",
            "l'école",
            "𝔄",
            "100%",
            "a#b#c",
            "1:2",
            "[3]",
            "//",
            "ca. 1850",
            "1950",
            "12 Bände",
            "digital",
            "text",
            "secret",
            "lfm",
            "collection",
            "Dossier",
            "Schutzfrist",
            "tektonik:title",
            "=1+1",
            "https://example.org/a?b=c#d");
    private static final List<String> GAPS = List.of(" ", " ", " ", "", "  ", "\n", "\n\n", "\n\n\n", "\r\n", "\t");
    private static final List<String> DAYS =
            List.of("08", "0850", "19", "1950", "1950-04", "1950-04-03", "2006-12-13", "3001");
    private static final List<XmlData> XML = List.of(
            new XmlData("DC", "<dc:title xmlns:dc=\"http://purl.org/dc/elements/1.1/\">A &amp; B</dc:title>"),
            new XmlData("OTHER", "<step done=\"1\"><by>X</by></step><step>Y</step>"),
            new XmlData("my type", "<a>b</a>"),
            new XmlData("MODS", "<not well-formed"));

    private final Random random;

    InventedUnits(long seed) {
        random = new Random(seed);
    }

    static TreeUnit unit(int depth, Description description) {
        return new TreeUnit(Ids.next(), 1, null, depth, description, Links.NONE, PublicationStatus.DRAFT);
    }

    List<TreeUnit> tree(int size) {
        List<TreeUnit> units = new ArrayList<>();
        for (int depth = 0; units.size() < size; depth = Math.max(1, depth + 1 - random.nextInt(3))) {
            units.add(unit(depth, description()));
        }
        return units;
    }

    private Description description() {
        DescriptionBuilder unit = Description.of(any(List.of(DescriptionLevel.values())), text())
                .levelName(maybe(this::text))
                .dates(some(this::date))
                .extentMedium(some(() -> new Extent(
                        random.nextInt(5) == 0 ? null : BigDecimal.valueOf(random.nextInt(5000), random.nextInt(5)),
                        maybe(() -> any(List.of("lfm", "MB", "files", "B", text()))),
                        maybe(this::text),
                        maybe(this::text))))
                .form(some(() -> new Form(text(), maybe(() -> 1 + random.nextInt(9)))))
                .accessConditions(maybe(this::conditions))
                .aipReference(some(this::text))
                .dateOfDescriptions(some(this::day))
                .primaryDataLocator(some(() -> new DataLocator(text(), maybe(this::text))))
                .secondaryDataLocator(some(() -> new DataLocator(text(), maybe(this::text))))
                .internalText(some(() -> new InternalText(any(List.of(TextElement.values())), text())))
                .metadataWrapper(some(() -> property(4)))
                .xmlData(some(() -> any(XML)));
        for (TextElement element : TextElement.values()) {
            element.set(unit, maybe(this::text));
        }
        return unit.build();
    }

    private AccessConditions conditions() {
        return new AccessConditions(
                maybe(() -> random.nextInt(120)),
                maybe(this::text),
                maybe(this::text),
                maybe(this::day),
                maybe(random::nextBoolean),
                maybe(random::nextBoolean),
                maybe(() -> any(List.of(Publicity.values()))),
                maybe(random::nextBoolean),
                maybe(this::text),
                maybe(this::text),
                maybe(this::text));
    }

    private DateRange date() {
        int from = random.nextInt(DAYS.size());
        int to = from + random.nextInt(DAYS.size() - from);
        return new DateRange(
                random.nextInt(6) == 0 ? null : PartialDate.valueOf(DAYS.get(from)),
                random.nextInt(6) == 0 ? null : PartialDate.valueOf(DAYS.get(to)),
                random.nextInt(4) == 0,
                random.nextInt(4) == 0,
                maybe(this::text));
    }

    private Property property(int levels) {
        return new Property(text(), maybe(this::text), levels == 1 ? List.of() : some(() -> property(levels - 1)));
    }

    private LocalDate day() {
        return LocalDate.of(1990, 1, 1).plusDays(random.nextInt(30_000));
    }

    private String text() {
        StringBuilder text = new StringBuilder(random.nextInt(10) == 0 ? any(GAPS) : "").append(any(WORDS));
        while (random.nextBoolean()) {
            text.append(any(GAPS)).append(random.nextInt(10) == 0 ? "" : any(WORDS));
        }
        return text.toString();
    }

    private <T> T any(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private <T> T maybe(Supplier<T> value) {
        return random.nextInt(3) == 0 ? value.get() : null;
    }

    private <T> List<T> some(Supplier<T> value) {
        return Stream.generate(value).limit(Math.max(0, random.nextInt(6) - 2)).toList();
    }
}
