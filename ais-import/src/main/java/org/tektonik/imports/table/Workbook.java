package org.tektonik.imports.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;
import org.tektonik.imports.Reading;
import org.tektonik.imports.source.Source;
import org.tektonik.imports.source.SourceFile;
import org.tektonik.imports.spill.Packet;
import org.tektonik.imports.spill.SpilledTree;
import org.tektonik.imports.xml.XmlCursor;
import org.tektonik.imports.xml.XmlElement;

/** The first visible sheet of an XLSX file that has a header. A formula counts as its last result. */
final class Workbook implements Table {
    static final String PART = "xl/workbook.xml";

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    private final Source source;
    private final Findings findings;
    private final SpilledTree sharedStrings = new SpilledTree();
    private final NumberFormats formats;
    private final SourceFile sheet;
    private final Header header;

    Workbook(Reading reading) {
        source = reading.source();
        findings = reading.findings();
        XmlElement book = part(PART).orElseThrow();
        String epoch = book.child("workbookPr")
                .map(properties -> properties.attribute("date1904"))
                .orElse("");
        formats = new NumberFormats(part("xl/styles.xml"), epoch.equals("1") || epoch.equals("true"));
        try {
            source.find("xl/sharedStrings.xml").ifPresent(this::spillStrings);
            Map<String, SourceFile> sheets = visibleSheets(book);
            Map.Entry<String, Header> first = sheets.entrySet().stream()
                    .flatMap(each ->
                            Header.find(source.name(), visitor -> scan(each.getValue(), visitor, new Findings()))
                                    .stream()
                                    .map(found -> Map.entry(each.getKey(), found)))
                    .findFirst()
                    .orElseThrow(() -> Header.absent(source.name(), findings));
            header = first.getValue();
            sheet = Objects.requireNonNull(sheets.remove(first.getKey()));
            sheets.forEach((name, other) -> scan(
                    other,
                    row -> {
                        findings.warning(
                                "other-sheet",
                                Place.of(source.name()),
                                "Only the sheet %s is read, not %s.".formatted(first.getKey(), name));
                        return false;
                    },
                    new Findings()));
        } catch (RuntimeException e) {
            sharedStrings.close();
            throw e;
        }
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        scan(sheet, visitor, findings);
    }

    private Optional<XmlElement> part(String path) {
        return source.find(path).map(file -> {
            try (XmlCursor xml = XmlCursor.open(file, findings)) {
                return xml.element();
            }
        });
    }

    private Map<String, SourceFile> visibleSheets(XmlElement book) {
        Map<String, String> targets = new HashMap<>();
        part("xl/_rels/workbook.xml.rels")
                .ifPresent(relationships -> relationships
                        .children()
                        .forEach(link -> targets.put(
                                String.valueOf(link.attribute("Id")), String.valueOf(link.attribute("Target")))));
        Map<String, SourceFile> sheets = new LinkedHashMap<>();
        for (XmlElement each : book.child("sheets").map(XmlElement::children).orElse(List.of())) {
            String target = targets.getOrDefault(String.valueOf(each.attribute("id")), "");
            if (Objects.requireNonNullElse(each.attribute("state"), "visible").equals("visible")) {
                source.find(target.startsWith("/") ? target.substring(1) : "xl/" + target)
                        .ifPresent(file -> sheets.put(String.valueOf(each.attribute("name")), file));
            }
        }
        return sheets;
    }

    private void spillStrings(SourceFile file) {
        try (XmlCursor xml = XmlCursor.open(file, findings)) {
            while (xml.nextChild()) {
                sharedStrings.setContent(sharedStrings.add(), new Packet().add(richText(xml.element())));
            }
        }
    }

    private void scan(SourceFile file, Predicate<Row> visitor, Findings found) {
        try (XmlCursor xml = XmlCursor.open(file, found)) {
            while (xml.nextChild() && !xml.name().equals("sheetData")) {
                xml.skip();
            }
            boolean hasRows = xml.name().equals("sheetData");
            for (int number = 0; hasRows && xml.nextChild(); ) {
                XmlElement element = xml.element();
                number = Math.max(number + 1, index(element.attribute("r")));
                Row row = row(element, number, found);
                if (!row.isBlank() && !visitor.test(row)) {
                    return;
                }
            }
            xml.finish();
        }
    }

    private Row row(XmlElement row, int number, Findings found) {
        Place place = new Place(source.name(), number, null);
        List<String> cells = new ArrayList<>();
        long length = 0;
        int column = -1;
        for (XmlElement cell : row.children("c")) {
            column = Math.max(column + 1, column(Objects.requireNonNullElse(cell.attribute("r"), "")));
            String text = text(cell, place, found);
            length += text.length();
            if (column >= Row.MAX_CELLS || length > Row.MAX_CHARS) {
                throw found.fatal(
                        "too-long", place, "The row has more than " + Row.MAX_CELLS + " cells, or more than 16 MB.");
            }
            if (!text.isEmpty()) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(text);
            }
        }
        return new Row(number, cells);
    }

    private String text(XmlElement cell, Place place, Findings found) {
        String value = cell.child("v").map(XmlElement::text).orElse("");
        String type = Objects.requireNonNullElse(cell.attribute("t"), "n");
        if (type.equals("e") || (value.isEmpty() && cell.child("f").isPresent() && !type.equals("str"))) {
            found.warning(
                    "no-result",
                    place,
                    "The formula in " + cell.attribute("r") + " has no result that could be taken over.");
        }
        return switch (type) {
            case "s" -> value.isEmpty() ? "" : sharedString(index(value), place, found);
            case "inlineStr" -> cell.child("is").map(Workbook::richText).orElse("");
            case "b" -> value.equals("1") ? "true" : "false";
            case "n" -> formats.show(value, index(cell.attribute("s")), place, found);
            case "d" -> value.replaceFirst("T.*", "");
            default -> unescaped(value);
        };
    }

    private String sharedString(int index, Place place, Findings found) {
        if (index < 0 || index >= sharedStrings.size()) {
            throw found.fatal("malformed-xlsx", place, "A cell refers to a text that the workbook does not hold.");
        }
        return sharedStrings.content(index + 1L).nextText();
    }

    /** The runs of a text, without the phonetic guides that may follow them. */
    private static String richText(XmlElement item) {
        StringBuilder text = new StringBuilder();
        for (XmlElement child : item.children()) {
            if (child.name().equals("t")) {
                text.append(unescaped(child.text()));
            } else if (child.name().equals("r")) {
                text.append(richText(child));
            }
        }
        return text.toString();
    }

    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private static int column(String reference) {
        int column = 0;
        for (int i = 0;
                i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A' && reference.charAt(i) <= 'Z';
                i++) {
            column = 26 * column + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    private static int index(@Nullable String digits) {
        return digits != null && INDEX.matcher(digits).matches() ? Integer.parseInt(digits) : -1;
    }

    @Override
    public void close() {
        sharedStrings.close();
    }
}
