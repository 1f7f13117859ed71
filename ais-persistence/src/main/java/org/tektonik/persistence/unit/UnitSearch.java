package org.tektonik.persistence.unit;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.domain.protection.Audience;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Pages;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.search.Search;

/**
 * Finds units. Hits come in ranks, best first, and by id within a rank. Each rank is a question to the index, so no
 * score is computed, the order is exact however many hits there are, and a cursor reaches every one. A common word
 * fills both the page and the count from its first ranks, and the costly question for all its compounds is never asked.
 */
public final class UnitSearch {
    /** How many units to try in their order before asking the index for all hits and sorting those. */
    private static final int PROBE = 6000;

    /** What hits are ordered by before their id, and whether an index has that order. */
    private enum Order {
        ID("''", "id > :id", true),
        REFERENCE_CODE("reference_key", "(reference_key, id) > (:key, :id)", true),
        TITLE("title_key", "true", false),
        DATE("coalesce(date_from, 'infinity')::text COLLATE \"C\"", "true", false);

        private final String key;
        private final String later;
        private final boolean indexed;

        Order(String key, String later, boolean indexed) {
            this.key = key;
            this.later = later;
            this.indexed = indexed;
        }
    }

    /** Some hits, and how many there are in all as far as they were counted. */
    private record Found(List<Cursor> hits, long counted) {}

    private final Audience audience;
    private final UnitQuery query;
    private final @Nullable Search search;
    private final UnitFilter filter;

    public UnitSearch(Work work, UnitQuery query) {
        this.audience = work.audience();
        this.query = query;
        this.search = query.q() == null || query.q().isBlank() ? null : new Search(query.q());
        this.filter = new UnitFilter(work, query);
    }

    public Page<Unit> page(Paging paging, UnitReader reader) {
        Cursor after = Cursor.of(paging);
        int limit = Pages.fetchLimit(paging);
        Order order =
                switch (Objects.requireNonNullElse(query.sort(), UnitQuery.Sort.RELEVANCE)) {
                    case RELEVANCE -> Order.ID;
                    case REFERENCE_CODE -> Order.REFERENCE_CODE;
                    case TITLE -> Order.TITLE;
                    case DATE -> Order.DATE;
                };
        Found found = search != null && order == Order.ID
                ? ranked(search, after, limit)
                : find(search == null ? null : search.anywhere(audience), order, after, limit, Pages.COUNT_LIMIT);
        Page<Unit> page = reader.read(Pages.of(found.hits(), paging, found.counted(), Function.identity()));
        return search == null ? page : page.map(unit -> unit.withMatches(search.matchesIn(unit.description())));
    }

    /** The cursor's key is the number of the rank. The exact reference code comes before all words. */
    private Found ranked(Search search, Cursor after, int limit) {
        List<String> ranks = Stream.concat(Stream.of(search.code()), search.ranks(audience).stream())
                .toList();
        List<Cursor> hits = new ArrayList<>();
        long counted = 0;
        for (int rank = 0; rank < ranks.size(); rank++) {
            int place = BigDecimal.valueOf(rank).compareTo(after.number());
            Cursor start = place == 0 ? new Cursor("", after.id()) : Cursor.START;
            Found found = find(
                    ranks.get(rank), Order.ID, start, place < 0 ? 0 : limit - hits.size(), Pages.COUNT_LIMIT - counted);
            counted += found.counted();
            if (rank == 0) {
                filter.except(search.code());
            }
            for (Cursor hit : found.hits()) {
                hits.add(new Cursor(Integer.toString(rank), hit.id()));
            }
        }
        return new Found(hits, counted);
    }

    /** Counts and orders in one pass, which is all it takes unless the count reaches its limit. */
    private Found find(@Nullable String words, Order order, Cursor after, int limit, long countLimit) {
        if (countLimit > 0) {
            List<Cursor> hits = new ArrayList<>();
            long counted = ask(words, order, after, limit, """
                            WITH hit AS MATERIALIZED (SELECT <key>::text AS key, id FROM unit WHERE <filter> LIMIT :countLimit)
                            SELECT count, key, id
                            FROM (SELECT count(*) FROM hit) counted
                            LEFT JOIN (SELECT * FROM hit WHERE (key, id) > (:key, :id) ORDER BY key, id LIMIT :limit) page ON true
                            ORDER BY key, id
                            """)
                    .bind("countLimit", countLimit)
                    .reduceResultSet(0L, (earlier, row, context) -> {
                        if (row.getObject("id") != null) {
                            hits.add(place(row));
                        }
                        return row.getLong("count");
                    });
            if (counted < countLimit) {
                return new Found(hits, counted);
            }
        }
        return new Found(limit == 0 ? List.of() : firstOfMany(words, order, after, limit), countLimit);
    }

    /**
     * Where hits are dense, reading on in their order finds the next ones at once; where they are not, it would read
     * the whole table. The planner cannot tell which, so a short stretch is tried.
     */
    private List<Cursor> firstOfMany(@Nullable String words, Order order, Cursor after, int limit) {
        Function<String, List<Cursor>> hits = sql -> ask(words, order, after, limit, sql)
                .map((row, context) -> place(row))
                .list();
        List<Cursor> near = !order.indexed ? List.of() : hits.apply("""
                SELECT key, id
                FROM (SELECT <key>::text AS key, * FROM unit WHERE <later> ORDER BY key, id LIMIT :probe) unit
                WHERE <filter>
                ORDER BY key, id
                LIMIT :limit
                """);
        return near.size() == limit ? near : hits.apply("""
                SELECT key, id
                FROM (SELECT <key>::text AS key, id FROM unit WHERE <filter> OFFSET 0) hit
                WHERE (key, id) > (:key, :id)
                ORDER BY key, id
                LIMIT :limit
                """);
    }

    private Query ask(@Nullable String words, Order order, Cursor after, int limit, String sql) {
        return filter.query(words, sql)
                .define("key", order.key)
                .define("later", order.later)
                .bind("key", after.key())
                .bind("id", after.id())
                .bind("limit", limit)
                .bind("probe", PROBE + 10 * limit);
    }

    private static Cursor place(ResultSet row) throws SQLException {
        return new Cursor(row.getString("key"), UnitRows.id(row, "id"));
    }
}
