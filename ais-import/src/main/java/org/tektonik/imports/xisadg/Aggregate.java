package org.tektonik.imports.xisadg;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.AccessConditions.Publicity;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.Extent;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;

/** Checks that what a unit states for an aggregated element covers what is stated below it. */
final class Aggregate {
    private static final Set<String> PURE_FORMS = Set.of("digital", "analog");

    private final Description unit;
    private final Place place;
    private final @Nullable Aggregate above;
    private final Findings findings;
    private final @Nullable Span span;

    /** The sums of the extents below, by unit of measure. */
    private final Map<String, BigDecimal> below = new HashMap<>();

    /** From the first to the last day; an open end reaches as far as there is. */
    private record Span(LocalDate first, LocalDate last) {}

    Aggregate(Description unit, Place place, @Nullable Aggregate above, Findings findings) {
        this.unit = unit;
        this.place = place;
        this.above = above;
        this.findings = findings;
        Span inherited = above == null ? null : above.span;
        span = unit.dates().isEmpty() ? inherited : spanOf(unit.dates());
        if (inherited != null && unit.dates().stream().anyMatch(date -> leaves(date, inherited))) {
            warn("aggregated-dates", "The unit's dates lie outside those stated above it.");
        }
        if (above != null) {
            compareWith(above.unit);
        }
    }

    private static Span spanOf(List<DateRange> dates) {
        LocalDate first = LocalDate.MAX;
        LocalDate last = LocalDate.MIN;
        for (DateRange date : dates) {
            LocalDate from = date.from() == null ? LocalDate.MIN : date.from().firstDay();
            LocalDate to = date.to() == null ? LocalDate.MAX : date.to().lastDay();
            first = from.isBefore(first) ? from : first;
            last = to.isAfter(last) ? to : last;
        }
        return new Span(first, last);
    }

    private static boolean leaves(DateRange date, Span span) {
        return (date.from() != null && date.from().lastDay().isBefore(span.first()))
                || (date.to() != null && date.to().firstDay().isAfter(span.last()));
    }

    private void compareWith(Description parent) {
        String form = unit.physicalTechnical();
        String parentForm = parent.physicalTechnical();
        if (form != null
                && parentForm != null
                && PURE_FORMS.contains(parentForm)
                && !form.equals(parentForm)
                && (PURE_FORMS.contains(form) || form.equals("hybrid"))) {
            warn(
                    "aggregated-physTech",
                    "The unit is %s, so its parent is hybrid and not %s.".formatted(form, parentForm));
        }
        AccessConditions own = unit.conditions();
        AccessConditions parents = parent.conditions();
        if ((own.openToThePublic() == Publicity.PUBLIC && parents.openToThePublic() == Publicity.NOT_PUBLIC)
                || (Boolean.FALSE.equals(own.personalData()) && Boolean.TRUE.equals(parents.personalData()))) {
            warn(
                    "aggregated-access",
                    "The parent's access conditions are stricter, where xIsadg aggregates the mildest. Both are kept.");
        }
        if (unit.descriptionLevel().canBeStructure()
                && !parent.descriptionLevel().canBeStructure()) {
            warn(
                    "level-order",
                    "A %s stands below a %s."
                            .formatted(
                                    unit.descriptionLevel().word(),
                                    parent.descriptionLevel().word()));
        }
    }

    /** A stated extent is the unit's total, and stands for all below it. */
    void close() {
        Map<String, BigDecimal> stated = new HashMap<>();
        for (Extent extent : unit.extentMedium()) {
            if (extent.quantity() != null) {
                String measure = extent.unit() != null ? extent.unit() : Objects.toString(extent.medium(), "items");
                stated.merge(measure, extent.quantity(), BigDecimal::add);
            }
        }
        stated.forEach((measure, total) -> {
            BigDecimal sum = below.put(measure, total);
            if (sum != null && sum.compareTo(total) > 0) {
                warn(
                        "aggregated-extent",
                        "The unit states %s %s, but those below it add up to %s.".formatted(total, measure, sum));
            }
        });
        if (above != null) {
            Map<String, BigDecimal> sums = above.below;
            below.forEach((measure, total) -> sums.merge(measure, total, BigDecimal::add));
        }
    }

    private void warn(String code, String message) {
        findings.warning(code, place, message);
    }
}
