package org.tektonik.console.view;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.Page;

/**
 * Rows under column headings.
 *
 * @param whenEmpty what to say instead of showing no rows
 * @param more leads to the rows that are not shown
 */
public record Table(
        String heading,
        List<String> columns,
        List<Row> rows,
        String whenEmpty,
        @Nullable String total,
        @Nullable Value more) {
    /** The action, if any, stands in a last column. */
    public record Row(List<Value> cells, @Nullable Action action) {
        public static Row of(Value... cells) {
            return new Row(List.of(cells), null);
        }

        public Row with(@Nullable Action other) {
            return new Row(cells, other);
        }
    }

    /** The columns are named by their attributes, with spaces between them. */
    public static Table of(Visit visit, String headingKey, String columns, List<Row> rows) {
        return new Table(
                visit.text(headingKey),
                Stream.of(columns.split(" ")).map(visit.texts()::attribute).toList(),
                rows,
                visit.texts().find("empty." + headingKey).orElseGet(() -> visit.text("empty")),
                null,
                null);
    }

    /** One page of a list, with a link that shows the next in its place. */
    public static Table paged(Visit visit, String headingKey, String columns, Page<Row> page) {
        Table table = of(visit, headingKey, columns, page.items());
        Value next = page.next() == null
                ? null
                : Value.link(visit.text("nextPage"), visit.here().with("cursor", page.next()));
        return new Table(
                table.heading,
                table.columns,
                table.rows,
                table.whenEmpty,
                visit.texts().total(page),
                next);
    }

    public Table leadingTo(Value link) {
        return new Table(heading, columns, rows, whenEmpty, total, link);
    }

    public Table sayingWhenEmpty(String text) {
        return new Table(heading, columns, rows, text, total, more);
    }

    public boolean hasActions() {
        return rows.stream().anyMatch(row -> row.action() != null);
    }
}
