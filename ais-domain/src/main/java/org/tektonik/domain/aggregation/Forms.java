package org.tektonik.domain.aggregation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.unit.Effective;

/** How many files there are of each form. */
public record Forms(Map<String, Long> counts) {
    static final Forms NONE = new Forms(Map.of());

    static Forms of(List<Form> stated) {
        Map<String, Long> counts = new TreeMap<>();
        stated.forEach(
                form -> counts.merge(form.name(), (long) Objects.requireNonNullElse(form.count(), 1), Long::sum));
        return new Forms(counts);
    }

    Forms plus(Forms other) {
        if (other.counts.isEmpty()) {
            return this;
        }
        Map<String, Long> sums = new TreeMap<>(counts);
        other.counts.forEach((name, count) -> sums.merge(name, count, Long::sum));
        return new Forms(sums);
    }

    /** The shares, if there are any files. A form prevails from the threshold, in percent, upward. */
    public Effective.@Nullable FormShares shares(int threshold) {
        if (counts.isEmpty()) {
            return null;
        }
        long all = counts.values().stream().mapToLong(Long::longValue).sum();
        List<Effective.Share> shares = counts.entrySet().stream()
                .map(form -> new Effective.Share(
                        form.getKey(),
                        form.getValue(),
                        BigDecimal.valueOf(form.getValue() * 100)
                                .divide(BigDecimal.valueOf(all), 1, RoundingMode.HALF_UP)))
                .sorted(Comparator.comparingLong(Effective.Share::count)
                        .reversed()
                        .thenComparing(Effective.Share::name))
                .toList();
        Effective.Share largest = shares.get(0);
        return new Effective.FormShares(largest.count() * 100 >= all * threshold ? largest.name() : "hybrid", shares);
    }
}
