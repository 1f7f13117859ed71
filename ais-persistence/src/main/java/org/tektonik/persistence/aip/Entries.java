package org.tektonik.persistence.aip;

import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.Query;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.Pages;

/** Rows that hold one record as JSON, and are listed by an id that grows with time. */
final class Entries {

    private Entries() {}

    static <T> RowMapper<T> of(Class<T> type) {
        return (row, context) -> Json.read(row.getString(1), type);
    }

    /** Binds {@code :after} in the first query, and {@code :limit} in both. */
    static <T> Page<T> page(Query rows, Query count, Paging paging, Class<T> type, Function<T, UUID> id) {
        return Pages.of(
                rows.bind("after", Cursor.of(paging).id())
                        .bind("limit", Pages.fetchLimit(paging))
                        .map(of(type))
                        .list(),
                paging,
                count.bind("limit", Pages.COUNT_LIMIT).mapTo(Long.class).one(),
                entry -> new Cursor("", id.apply(entry)));
    }
}
