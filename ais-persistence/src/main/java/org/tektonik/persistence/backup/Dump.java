package org.tektonik.persistence.backup;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.backup.Layout.Table;

/** Reads the whole database in the snapshot of one call, and blocks no writer. */
public record Dump(Work work) {
    public Layout layout() {
        String migration = work.sql().createQuery("""
                SELECT version FROM flyway_schema_history WHERE version IS NOT NULL ORDER BY installed_rank DESC LIMIT 1
                """).mapTo(String.class).one();
        List<Table> tables = work.sql()
                .createQuery("""
                SELECT c.relname, array_agg(a.attname::text ORDER BY a.attnum)
                FROM pg_class c
                JOIN pg_namespace n ON n.oid = c.relnamespace
                JOIN pg_attribute a ON a.attrelid = c.oid
                WHERE n.nspname = current_schema() AND c.relkind = 'r' AND c.relname <> 'flyway_schema_history'
                  AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
                GROUP BY c.relname
                ORDER BY c.relname
                """)
                .map((row, context) -> new Table(
                        row.getString(1), List.of((String[]) row.getArray(2).getArray())))
                .list();
        Map<String, Long> sequences = work.sql()
                .createQuery("""
                SELECT sequencename, last_value FROM pg_sequences
                WHERE schemaname = current_schema() AND last_value IS NOT NULL
                """)
                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return new Layout(migration, tables, sequences);
    }

    public void write(Table table, OutputStream rows) {
        work.copyOut("COPY " + table.inSql() + " TO STDOUT", rows);
    }
}
