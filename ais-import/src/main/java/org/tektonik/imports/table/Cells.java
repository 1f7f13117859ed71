package org.tektonik.imports.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tektonik.contract.AisException;
import org.tektonik.contract.description.DataLocator;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.description.InternalText;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.description.XmlData;
import org.tektonik.imports.ContainerMention;
import org.tektonik.imports.Findings;
import org.tektonik.imports.NameMention;
import org.tektonik.imports.SourceUnit;
import org.tektonik.imports.findingaid.LevelWords;
import org.tektonik.imports.text.Wording;

/**
 * Makes a description of a row.
 *
 * @param typedNumbers whether a bare number comes from a number cell, so that its point is a decimal point
 */
record Cells(Findings findings, boolean typedNumbers) {
    private static final List<DescriptionLevel> LEVELS = List.of(DescriptionLevel.values());
    private static final Pattern DEPTH = Pattern.compile("\\d{1,2}");
    private static final Set<String> COLLECTION = Wording.keys("collection, Sammlung, collezione, record group");
    private static final Set<TextElement> REPEATED_IN_ATOM = Set.of(
            TextElement.CREATOR,
            TextElement.ADMINISTRATIVE_BIOGRAPHICAL_HISTORY,
            TextElement.NOTE,
            TextElement.PUBLICATION_NOTE,
            TextElement.LANGUAGE_SCRIPTS,
            TextElement.ARCHIVISTS_NOTE);

    /** A smaller rank stands higher in the tree. A level that is absent or unknown ranks as a file. */
    static int rank(String level) {
        if (DEPTH.matcher(level).matches()) {
            return Integer.parseInt(level) - 100;
        }
        return LEVELS.indexOf(level(level)
                .filter(known -> known != DescriptionLevel.OTHER_LEVEL)
                .orElse(DescriptionLevel.FILE));
    }

    private static Optional<DescriptionLevel> level(String word) {
        return word.isEmpty()
                ? Optional.empty()
                : LevelWords.level(word)
                        .or(() -> COLLECTION.contains(Wording.key(word))
                                ? Optional.of(DescriptionLevel.FONDS)
                                : Optional.empty());
    }

    SourceUnit unit(Entry entry, int depth, DescriptionLevel implied) {
        boolean titled = entry.header().has("title");
        String title = entry.text(titled ? "title" : "scopeOfContent");
        if (title.isEmpty()) {
            title = "[ohne Titel]";
            findings.warning(
                    "no-title", entry.place("title"), "The row has no title, so it is called \"" + title + "\".");
        }
        Description stated = description(entry, title, implied);
        List<Property> kept = new ArrayList<>(stated.metadataWrapper());
        kept.addAll(entry.extras());
        List<ContainerMention> containers = containers(entry);
        if (!entry.header().isExport()) {
            // These only steered the import, or have no home. They are the office's own data all the same.
            Stream.of("id", "publicationStatus", containers.isEmpty() ? "containerType" : "")
                    .filter(name -> !entry.text(name).isEmpty())
                    .forEach(name -> kept.add(Property.of(
                            entry.header().label(entry.header().columns(name).get(0)), entry.text(name))));
        }
        List<NameMention> names = Stream.of(
                        names(entry, "persons", NameMention.Kind.PERSON),
                        names(entry, "families", NameMention.Kind.FAMILY),
                        names(entry, "organisations", NameMention.Kind.ORGANISATION))
                .flatMap(mentions -> mentions)
                .toList();
        Description description = stated.toBuilder()
                .scopeOfContent(titled ? stated.scopeOfContent() : null)
                .metadataWrapper(kept)
                .build();
        return SourceUnit.of(depth, description, entry.place()).mentioning(containers, names);
    }

    /** What the known columns state. */
    Description description(Entry entry, String title, DescriptionLevel implied) {
        String word = entry.text("descriptionLevel").strip();
        Optional<DescriptionLevel> level =
                word.isEmpty() || DEPTH.matcher(word).matches() ? Optional.of(implied) : level(word);
        if (level.isEmpty()) {
            findings.warning(
                    "unknown-level",
                    entry.place("descriptionLevel"),
                    "\"%.60s\" is no known level, so it is kept as the name of an other level.".formatted(word));
        }
        Lists lists = new Lists(entry, findings);
        DescriptionBuilder unit = Description.of(level.orElse(DescriptionLevel.OTHER_LEVEL), title)
                .levelName(level.isEmpty() ? word : entry.text("levelName"))
                .dates(lists.json("dates", DateRange.class).orElseGet(() -> DateCells.read(entry, findings)))
                .extentMedium(lists.json("extentMedium", Extent.class)
                        .orElseGet(() -> new ExtentCells(entry, findings, typedNumbers).read()))
                .form(lists.read("form", Form.class, name -> new Form(name, null)))
                .accessConditions(new AccessCells(entry, findings).read())
                .aipReference(lists.read("aipReference", String.class, line -> line))
                .dateOfDescriptions(lists.read("dateOfDescriptions", LocalDate.class, Cells::day))
                .primaryDataLocator(
                        lists.read("primaryDataLocator", DataLocator.class, line -> new DataLocator(line, null)))
                .secondaryDataLocator(
                        lists.read("secondaryDataLocator", DataLocator.class, line -> new DataLocator(line, null)))
                .internalText(lists.read(
                        "internalText", InternalText.class, line -> new InternalText(TextElement.NOTE, line)))
                .metadataWrapper(lists.read("metadataWrapper", Property.class, Cells::property))
                .xmlData(lists.json("xmlData", XmlData.class)
                        .orElseGet(() -> Stream.of(entry.text("xmlData"))
                                .filter(xml -> !xml.isEmpty())
                                .map(xml -> new XmlData("OTHER", xml))
                                .toList()));
        for (TextElement element : TextElement.values()) {
            boolean repeated = entry.header().isAtom() && REPEATED_IN_ATOM.contains(element);
            element.set(
                    unit,
                    repeated ? String.join("\n", entry.values(element.word())).strip() : entry.text(element.word()));
        }
        return unit.build();
    }

    private static LocalDate day(String text) {
        return DateCells.lastDay(text)
                .orElseThrow(() -> AisException.invalid("dateOfDescriptions", "must be a day, such as 1950-04-03."));
    }

    private static Property property(String line) {
        int colon = line.indexOf(':');
        return colon < 1
                ? Property.of(line, null)
                : Property.of(
                        line.substring(0, colon), line.substring(colon + 1).replaceFirst("^ ", ""));
    }

    private static List<ContainerMention> containers(Entry entry) {
        List<ContainerMention> containers = new ArrayList<>();
        for (int i = 0;
                i
                        < Math.max(
                                entry.values("container").size(),
                                entry.values("barcode").size());
                i++) {
            String barcode = entry.value("barcode", i);
            String label = Optional.ofNullable(entry.value("container", i)).orElse(barcode);
            if (label != null) {
                containers.add(new ContainerMention(entry.value("containerType", i), label, barcode));
            }
        }
        return containers;
    }

    private static Stream<NameMention> names(Entry entry, String column, NameMention.Kind kind) {
        return entry.values(column).stream()
                .flatMap(line -> entry.header().isExport() ? Stream.of(line) : Stream.of(line.split(";", -1)))
                .filter(name -> !name.isBlank())
                .map(name -> new NameMention(kind, name.strip(), null, null));
    }
}
