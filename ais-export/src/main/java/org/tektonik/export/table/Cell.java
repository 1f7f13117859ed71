package org.tektonik.export.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One value in a table. Its type, never its look, decides how it is written. */
public sealed interface Cell {
    Cell EMPTY = new Text("");

    /** Stays text, even if it looks like a number, a date or a formula. */
    record Text(String value) implements Cell {}

    /** A number that a spreadsheet can calculate with. */
    record Decimal(BigDecimal value) implements Cell {}

    /** A day that a spreadsheet can sort by. */
    record Day(LocalDate value) implements Cell {}

    static Cell text(@Nullable String value) {
        return value == null ? EMPTY : new Text(value);
    }

    static Cell number(@Nullable BigDecimal value) {
        return value == null ? EMPTY : new Decimal(value);
    }

    static Cell number(long value) {
        return new Decimal(BigDecimal.valueOf(value));
    }

    static Cell day(@Nullable LocalDate value) {
        return value == null ? EMPTY : new Day(value);
    }
}
