package org.tektonik.persistence.unit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.unit.Facets;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Pages;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.search.Search;

/**
 * Finds units. Hits come in ranks, best first, and by id within a rank. Each rank is a question to the index, so no
 * score is computed, the order is exact however many hits there are, and a cursor reaches every one.
 */
public final class UnitSearch {
    /** How many units to try in their order before asking the index for all hits and sorting those. */
    private static final int PROBE = 2000;

    private final UnitQuery query;
    private final @Nullable Search search;
    private final UnitFilter filter;

    public UnitSearch(Work work, UnitQuery query) {
        this.query = query;
        this.search = query.q() == null || query.q().isBlank() ? null : new Search(query.q());
        this.filter = new UnitFilter(work, query, search);
        // How many rows a word or a subtree has differs a millionfold, so no plan may be kept for the next search.
        work.sql().execute("SET LOCAL plan_cache_mode = force_custom_plan");
    }

    public Page<Unit> page(Paging paging, UnitReader reader) {
        Cursor after = Cursor.of(paging);
        long total = filter.query("SELECT count(*) FROM (SELECT FROM unit WHERE <filter> LIMIT :limit) counted")
                .bind("limit", Pages.COUNT_LIMIT)
                .mapTo(Long.class)
                .one();
        boolean many = total == Pages.COUNT_LIMIT;
        int limit = (int) Math.min(total, Pages.fetchLimit(paging));
        List<Cursor> hits =
                switch (Objects.requireNonNullElse(query.sort(), UnitQuery.Sort.RELEVANCE)) {
                    case RELEVANCE -> ranked(after, limit, many);
                    case REFERENCE_CODE ->
                        sorted("reference_key", "true", after, limit, many, UnaryOperator.identity());
                    case TITLE -> sorted("title_key", "true", after, limit, false, UnaryOperator.identity());
                    case DATE ->
                        sorted(
                                "coalesce(date_from, 'infinity')::text COLLATE \"C\"",
                                "true",
                                after,
                                limit,
                                false,
                                UnaryOperator.identity());
                };
        Page<Unit> page = reader.read(Pages.of(hits, paging, total, Function.identity()));
        return search == null ? page : page.map(unit -> unit.withMatches(search.matchesIn(unit.description())));
    }

    public Facets facets() {
        Map<String, List<Facets.Count>> counts = new HashMap<>();
        filter.query("""
                        WITH hit AS MATERIALIZED (
                            SELECT level, publication_status, date_from, path[2] AS top, path[3] AS second, path[4] AS third
                            FROM unit WHERE <filter> LIMIT :limit),
                        branch AS (SELECT top, second, third, count(*) FROM hit GROUP BY 1, 2, 3)
                        SELECT 'levels' AS facet, level AS value, NULL AS label, count(*) FROM hit GROUP BY 2
                        UNION ALL
                        SELECT 'statuses', publication_status, NULL, count(*) FROM hit GROUP BY 2
                        UNION ALL
                        SELECT 'decades', (extract(decade FROM date_from) * 10)::text, NULL, count(*) FROM hit WHERE isfinite(date_from) GROUP BY 2
                        UNION ALL
                        SELECT 'fonds', fonds.id::text, fonds.title, sum(branch.count)
                        FROM branch, LATERAL (
                            SELECT id, description ->> 'title' AS title FROM unit
                            WHERE id IN (top, second, third) AND level = 'fonds' ORDER BY path LIMIT 1) fonds
                        GROUP BY 2, 3
                        ORDER BY count DESC, value
                        """)
                .bind("limit", Pages.COUNT_LIMIT)
                .map((row, context) -> Map.entry(
                        row.getString("facet"),
                        new Facets.Count(row.getString("value"), row.getString("label"), row.getLong("count"))))
                .forEach(count -> counts.computeIfAbsent(count.getKey(), facet -> new ArrayList<>())
                        .add(count.getValue()));
        List<Facets.Count> levels = counts.getOrDefault("levels", List.of());
        List<Facets.Count> decades = counts.getOrDefault("decades", List.of()).stream()
                .sorted(Comparator.comparingInt(decade -> Integer.parseInt(decade.value())))
                .toList();
        return new Facets(
                levels,
                counts.getOrDefault("statuses", List.of()),
                counts.getOrDefault("fonds", List.of()),
                decades,
                levels.stream().mapToLong(Facets.Count::count).sum() < Pages.COUNT_LIMIT);
    }

    /** The cursor's key is the number of the rank. The last rank is whatever no better one has taken. */
    private List<Cursor> ranked(Cursor after, int limit, boolean many) {
        List<String> ranks = search == null ? List.of() : search.ranks();
        int first = after.number()
                .max(BigDecimal.ZERO)
                .min(BigDecimal.valueOf(ranks.size() + 1L))
                .intValue();
        List<Cursor> hits = new ArrayList<>();
        for (int rank = first; rank <= ranks.size() && hits.size() < limit; rank++) {
            String wanted = rank < ranks.size() ? ranks.get(rank) : null;
            String better = rank == 0 ? null : String.join(" | ", ranks.subList(0, rank));
            String condition =
                    "(:rank::text IS NULL OR words @@ :rank::tsquery) AND (words @@ :better::tsquery) IS NOT TRUE";
            Cursor start = new Cursor("", rank == first ? after.id() : Cursor.START.id());
            for (Cursor hit : sorted(
                    "''",
                    condition,
                    start,
                    limit - hits.size(),
                    many && (rank > 0 || wanted == null),
                    sql -> sql.bind("rank", wanted).bind("better", better))) {
                hits.add(new Cursor(Integer.toString(rank), hit.id()));
            }
        }
        return hits;
    }

    /**
     * The next hits in the order of a key. Where hits are dense, reading on in that order finds them at once; where
     * they are not, it would read the whole table. The planner cannot tell which, so a short stretch is tried.
     */
    private List<Cursor> sorted(
            String key, String condition, Cursor after, int limit, boolean mayBeDense, UnaryOperator<Query> binding) {
        Function<String, List<Cursor>> ask = sql -> binding.apply(filter.query(sql))
                .define("key", key)
                .define("condition", condition)
                .define("later", key.equals("''") ? "id > :id" : "(" + key + ", id) > (:key, :id)")
                .bind("key", after.key())
                .bind("id", after.id())
                .bind("limit", limit)
                .bind("probe", PROBE)
                .map((row, context) -> new Cursor(row.getString("key"), UnitRows.id(row, "id")))
                .list();
        List<Cursor> near = !mayBeDense ? List.of() : ask.apply("""
                SELECT key, id
                FROM (SELECT <key>::text AS key, * FROM unit WHERE <later> ORDER BY key, id LIMIT :probe) unit
                WHERE <filter> AND <condition>
                ORDER BY key, id
                LIMIT :limit
                """);
        return near.size() == limit ? near : ask.apply("""
                SELECT key, id
                FROM (SELECT <key>::text AS key, id FROM unit WHERE <filter> AND <condition> OFFSET 0) hit
                WHERE (key, id) > (:key, :id)
                ORDER BY key, id
                LIMIT :limit
                """);
    }
}
