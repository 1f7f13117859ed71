package org.tektonik.persistence.backup;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a database holds, by its own catalogue, so that the tables of later migrations cannot be missed.
 *
 * @param migration the version of the last migration that was applied
 * @param sequences the last value of each sequence that has been used
 */
public record Layout(String migration, List<Table> tables, Map<String, Long> sequences) {
    /** A table and the columns that are stored rather than computed. */
    public record Table(String name, List<String> columns) {
        String inSql() {
            return quote(name) + columns.stream().map(Layout::quote).collect(Collectors.joining(", ", " (", ")"));
        }
    }

    static String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }
}
