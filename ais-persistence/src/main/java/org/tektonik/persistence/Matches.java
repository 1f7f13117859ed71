package org.tektonik.persistence;

import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.statement.Query;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;

/**
 * The rows that a search matches, to page through and to count.
 *
 * @param sql selects {@code sort_key} and {@code id}, and is given {@code :horizon}
 * @param binding binds its other parameters
 */
public record Matches(Work work, String sql, Consumer<Query> binding) {

    public Page<Cursor> page(Paging paging) {
        long total = query("SELECT count(*) FROM (SELECT FROM (<matches>) m LIMIT :limit) counted")
                .bind("limit", Pages.COUNT_LIMIT)
                .mapTo(Long.class)
                .one();
        return Pages.of(after(Cursor.of(paging), Pages.fetchLimit(paging)), paging, total, place -> place);
    }

    public List<Cursor> after(Cursor place, int limit) {
        return query("""
                        SELECT sort_key, id FROM (<matches>) m
                        WHERE (sort_key, id) > (:afterKey, :afterId)
                        ORDER BY sort_key, id
                        LIMIT :limit
                        """)
                .bind("afterKey", place.key())
                .bind("afterId", place.id())
                .bind("limit", limit)
                .map((row, context) -> new Cursor(row.getString("sort_key"), row.getObject("id", UUID.class)))
                .list();
    }

    private Query query(String around) {
        Query query = work.sql()
                .createQuery(around)
                .define("matches", sql)
                .bind("horizon", work.audience().horizon());
        binding.accept(query);
        return query;
    }
}
