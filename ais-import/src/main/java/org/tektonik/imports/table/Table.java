package org.tektonik.imports.table;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** An open file of rows, whose header is known. */
interface Table extends AutoCloseable {
    Header header();

    /** Shows each row that is not empty, those above the header too, for as long as the visitor returns true. */
    void scan(Predicate<Row> visitor);

    /** Visits the rows below the header, leaving out any that repeats it. */
    default void forEachEntry(Consumer<Entry> visitor) {
        Header header = header();
        scan(row -> {
            if (row.number() > header.row().number()
                    && !row.cells().equals(header.row().cells())) {
                visitor.accept(new Entry(header, row));
            }
            return true;
        });
    }

    @Override
    default void close() {}
}
