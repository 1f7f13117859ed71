package org.tektonik.imports.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.export.RowCheck;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;

/** The row that names the columns. */
final class Header {
    private static final int ROWS_SEARCHED = 30;

    /** Several columns may fill one of these, one a line. Of any other, only the first column counts. */
    private static final Set<String> JOINED = Stream.concat(
                    Stream.of(TextElement.values())
                            .filter(element -> element != TextElement.REFERENCE_CODE)
                            .map(TextElement::word),
                    Stream.of("primaryDataLocator", "access", "classification"))
            .collect(Collectors.toUnmodifiableSet());

    private final String file;
    private final Row row;
    private final List<Row> above;
    private final Map<String, List<Integer>> columns = new HashMap<>();
    private final BitSet known = new BitSet();
    private final boolean atom;

    private Header(String file, Row row, List<Row> above) {
        this.file = file;
        this.row = row;
        this.above = List.copyOf(above);
        this.atom = row.cells().contains("legacyId") || row.cells().contains("levelOfDescription");
        // A column that is called just as the attribute goes first: "id" wins over "Nr".
        for (boolean exact : new boolean[] {true, false}) {
            for (int column = 0; column < row.cells().size(); column++) {
                String name = Headings.nameOf(row.cell(column)).orElse(null);
                if (name != null && exact == name.equals(row.cell(column)) && (!has(name) || JOINED.contains(name))) {
                    columns.computeIfAbsent(name, absent -> new ArrayList<>()).add(column);
                    known.set(column);
                }
            }
        }
    }

    /** Of the first rows, the one that names the most columns. One of them must be able to say what a row is. */
    static Optional<Header> find(String file, Consumer<Predicate<Row>> scan) {
        List<Row> seen = new ArrayList<>();
        AtomicReference<@Nullable Header> best = new AtomicReference<>();
        scan.accept(row -> {
            Header header = new Header(file, row, seen);
            Header former = best.get();
            if ((header.has("title") || header.has("scopeOfContent") || header.has("id"))
                    && (former == null || header.score() > former.score())) {
                best.set(header);
            }
            // Only enough is kept of a row to tell what it says.
            seen.add(new Row(
                    row.number(),
                    List.of("%.300s".formatted(String.join(" ", row.cells()).strip()))));

            return seen.size() < ROWS_SEARCHED && !header.isExport();
        });
        return Optional.ofNullable(best.get());
    }

    static AisException absent(String file, Findings findings) {
        return findings.fatal(
                "no-header",
                Place.of(file),
                "The table has no header row with a column Titel, Titre, Titolo or Title.");
    }

    int score() {
        return known.cardinality();
    }

    Row row() {
        return row;
    }

    /** The text above the header, such as the title of the list. */
    List<String> captions() {
        return above.stream().map(caption -> caption.cell(0)).toList();
    }

    boolean has(String name) {
        return columns.containsKey(name);
    }

    List<Integer> columns(String name) {
        return columns.getOrDefault(name, List.of());
    }

    boolean isKnown(int column) {
        return known.get(column);
    }

    String label(int column) {
        return row.cell(column).isBlank()
                ? "column " + (column + 1)
                : row.cell(column).strip();
    }

    /** Whether Tektonik wrote the table, so that its cells are exact and not loosely typed. */
    boolean isExport() {
        return has(RowCheck.COLUMN);
    }

    boolean isAtom() {
        return atom;
    }

    Place place(Row at, @Nullable String name) {
        return new Place(
                file,
                at.number(),
                name == null || !has(name) ? null : label(columns(name).get(0)));
    }

    /** Says which columns are not understood. */
    void report(Findings findings) {
        List<String> unknown = IntStream.range(0, row.cells().size())
                .filter(column -> !isKnown(column) && !row.cell(column).isBlank())
                .mapToObj(this::label)
                .toList();
        if (!unknown.isEmpty()) {
            findings.warning(
                    "unknown-column",
                    place(row, null),
                    "These columns are kept in metadataWrapper: " + String.join(", ", unknown) + ".");
        }
    }
}
