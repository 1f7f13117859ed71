package org.tektonik.console.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tektonik.console.view.Chart;
import org.tektonik.console.view.Value;
import org.tektonik.console.web.Address;
import org.tektonik.console.web.Texts;
import org.tektonik.contract.unit.Facets;

/** Hits over time. Each bar narrows the search to its years. */
final class Histogram {
    private static final int MOST_BARS = 21;

    private Histogram() {}

    /** By decade, or by longer spans where there would be too many. Spans without hits keep their place. */
    static Chart of(List<Facets.Count> decades, Address search, Texts texts) {
        TreeMap<Integer, Long> counts = new TreeMap<>();
        decades.forEach(decade -> counts.put(Integer.valueOf(decade.value()), decade.count()));
        int span = IntStream.of(10, 50, 100)
                .filter(years -> counts.lastKey() / years - counts.firstKey() / years < MOST_BARS)
                .findFirst()
                .orElse(500);
        List<Chart.Amount> amounts = new ArrayList<>();
        for (int first = counts.firstKey() / span * span; first <= counts.lastKey(); first += span) {
            long count = counts.subMap(first, first + span).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            Address narrowed = search.with("from", year(Math.max(1, first))).with("to", year(first + span - 1));
            String label = Integer.toString(first);
            amounts.add(new Chart.Amount(count == 0 ? Value.of(label) : Value.link(label, narrowed), count));
        }
        return Chart.of(texts.get("hitsOverTime", span), amounts, texts);
    }

    private static String year(int year) {
        return String.format(Locale.ROOT, "%04d", year);
    }
}
