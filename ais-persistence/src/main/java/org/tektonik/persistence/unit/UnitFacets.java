package org.tektonik.persistence.unit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.unit.Facets;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.persistence.Pages;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.search.Question;
import org.tektonik.persistence.search.Ranking;
import org.tektonik.persistence.search.Search;

/** Counts how the hits of a search are spread. */
public final class UnitFacets {
    private final UnitFilter filter;
    private final @Nullable Question question;

    public UnitFacets(Work work, UnitQuery query) {
        this.filter = new UnitFilter(work, query);
        this.question = Search.of(query.q())
                .map(new UnitWords(work)::ranking)
                .map(Ranking::all)
                .orElse(null);
    }

    public Facets count() {
        Map<String, List<Facets.Count>> counts = new HashMap<>();
        filter.onUnits(question, """
                        WITH hit AS MATERIALIZED (
                            SELECT level, publication_status, date_from, path[2] AS top, path[3] AS second, path[4] AS third
                            FROM (<hits>) unit LIMIT :limit),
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
}
