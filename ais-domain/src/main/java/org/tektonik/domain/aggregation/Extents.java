package org.tektonik.domain.aggregation;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tektonik.contract.description.Extent;

/** Exact sums of extent, one for each unit of measure. An extent with no number cannot be added and is left out. */
public record Extents(List<Extent> sums) {
    static final Extents NONE = new Extents(List.of());

    private static final Comparator<Extent> BY_KIND = Comparator.comparing(
                    (Extent extent) -> Objects.requireNonNullElse(extent.unit(), ""))
            .thenComparing(extent -> Objects.requireNonNullElse(extent.medium(), ""));

    static Extents of(List<Extent> stated) {
        return stated.isEmpty()
                ? NONE
                : sum(stated.stream()
                        .filter(extent -> extent.quantity() != null)
                        .map(Extents::bare));
    }

    Extents plus(Extents other) {
        return other.sums.isEmpty() ? this : sum(Stream.concat(sums.stream(), other.sums.stream()));
    }

    /** One figure for each dimension, in the largest of the units that were used for it. */
    public List<Extent> converted() {
        List<Measure> used = sums.stream()
                .flatMap(extent -> Measure.named(extent.unit()).stream())
                .toList();
        return sum(sums.stream()
                        .map(extent -> Measure.named(extent.unit())
                                .map(measure -> measure.convert(quantity(extent), used))
                                .orElse(extent)))
                .sums;
    }

    /** Without what tells two extents of one measure apart. The medium is the measure only where there is no other. */
    private static Extent bare(Extent extent) {
        String unit = extent.unit();
        return unit == null
                ? new Extent(extent.quantity(), null, extent.medium(), null)
                : new Extent(
                        extent.quantity(),
                        Measure.named(unit).map(Measure::word).orElse(unit.strip()),
                        null,
                        null);
    }

    private static Extents sum(Stream<Extent> extents) {
        Map<Extent, BigDecimal> totals = new TreeMap<>(BY_KIND);
        extents.forEach(extent -> totals.merge(extent, quantity(extent), BigDecimal::add));
        return new Extents(totals.entrySet().stream()
                .map(total -> new Extent(
                        total.getValue(), total.getKey().unit(), total.getKey().medium(), null))
                .toList());
    }

    private static BigDecimal quantity(Extent extent) {
        return Objects.requireNonNull(extent.quantity());
    }
}
