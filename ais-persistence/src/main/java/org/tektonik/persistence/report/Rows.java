package org.tektonik.persistence.report;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.statement.Query;

/** Passes a query's result to a table, whose columns take the names that the query gives them. */
final class Rows {

    private static final int FETCH_SIZE = 2000;

    private Rows() {}

    static void stream(Query query, Table table) {
        query.setFetchSize(FETCH_SIZE).scanResultSet((result, context) -> {
            try (context) {
                copy(result.get(), table);
                return table;
            }
        });
    }

    private static void copy(ResultSet rows, Table table) throws SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        List<String> names = new ArrayList<>();
        boolean[] isDay = new boolean[columns.getColumnCount()];
        for (int i = 0; i < isDay.length; i++) {
            names.add(columns.getColumnLabel(i + 1));
            isDay[i] = columns.getColumnType(i + 1) == Types.DATE;
        }
        table.columns(names);
        while (rows.next()) {
            Object[] values = new Object[isDay.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = isDay[i] ? rows.getObject(i + 1, LocalDate.class) : rows.getObject(i + 1);
            }
            table.row(values);
        }
    }
}
