package org.tektonik.imports.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;
import org.tektonik.contract.description.Property;
import org.tektonik.imports.Place;

/** A row below the header, whose cells are found by the names of {@link Headings}. */
record Entry(Header header, Row row) {
    /** Empty if the cell is blank or the table has no such column. Only an export's spaces are meant. */
    String text(String name) {
        String joined = "";
        for (int column : header.columns(name)) {
            String cell = cell(column);
            joined = joined.isEmpty() || cell.isEmpty() ? joined + cell : joined + "\n" + cell;
        }
        return joined;
    }

    /** The values of a cell that holds several, one a line or divided by AtoM's bars. Some may be empty. */
    List<String> values(String name) {
        String text = Objects.requireNonNullElse(Values.text(name, text(name)), "");
        return text.isEmpty()
                ? List.of()
                : Stream.of(text.split(header.isAtom() ? "\\R|\\|" : "\\R", -1))
                        .map(value -> header.isAtom() && value.equals("NULL") ? "" : value.strip())
                        .toList();
    }

    /** The value at that place in a cell of several, or null. */
    @Nullable
    String value(String name, int index) {
        List<String> values = values(name);
        return index < values.size() && !values.get(index).isEmpty() ? values.get(index) : null;
    }

    /** The cells of the columns that are not understood. */
    List<Property> extras() {
        return IntStream.range(0, row.cells().size())
                .filter(column -> !header.isKnown(column) && !cell(column).isEmpty())
                .mapToObj(column -> Property.of(header.label(column), cell(column)))
                .toList();
    }

    Place place() {
        return header.place(row, null);
    }

    Place place(String name) {
        return header.place(row, name);
    }

    private String cell(int column) {
        // Word's line break, which comes along when text is pasted from it.
        String cell = row.cell(column).replace('\u000B', '\n');
        if (cell.isBlank() || (header.isAtom() && cell.equals("NULL"))) {
            return "";
        }
        return header.isExport() ? cell : cell.strip();
    }
}
