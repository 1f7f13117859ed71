package org.tektonik.packages.sip;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.imports.SourceUnit;

/** Holds each unit's dates to the nearest ones stated above it. An end that is open or circa sets no bound. */
final class DateCheck {

    private record Bounds(LocalDate first, LocalDate last, String text) {
        static final Bounds NONE = new Bounds(LocalDate.MIN, LocalDate.MAX, "");

        static Bounds of(List<DateRange> dates) {
            return new Bounds(
                    Collections.min(dates.stream()
                            .map(range -> range.from() == null || range.fromCirca()
                                    ? LocalDate.MIN
                                    : range.from().firstDay())
                            .toList()),
                    Collections.max(dates.stream()
                            .map(range -> range.to() == null || range.toCirca()
                                    ? LocalDate.MAX
                                    : range.to().lastDay())
                            .toList()),
                    spell(dates));
        }

        /** A year lies inside if any of its days does. */
        boolean exclude(@Nullable PartialDate date, boolean circa) {
            return date != null
                    && !circa
                    && (date.lastDay().isBefore(first) || date.firstDay().isAfter(last));
        }
    }

    private final FileCheck check;
    private final List<Bounds> path = new ArrayList<>();

    DateCheck(FileCheck check) {
        this.check = check;
    }

    void unit(SourceUnit unit) {
        path.subList(unit.depth(), path.size()).clear();
        Bounds above = path.isEmpty() ? Bounds.NONE : path.get(path.size() - 1);
        List<DateRange> dates = unit.description().dates().stream()
                .filter(range -> range.from() != null || range.to() != null)
                .toList();
        if (dates.stream()
                .anyMatch(range ->
                        above.exclude(range.from(), range.fromCirca()) || above.exclude(range.to(), range.toCirca()))) {
            check.report(
                    SipRule.DATE_OUTSIDE_PARENT,
                    unit.place(),
                    "The dates of \"%.80s\" (%s) lie outside those above it (%s)."
                            .formatted(unit.description().title(), spell(dates), above.text()));
        }
        path.add(dates.isEmpty() ? above : Bounds.of(dates));
    }

    private static String spell(List<DateRange> dates) {
        return dates.stream()
                .map(range -> Stream.of(Objects.toString(range.from(), "?"), Objects.toString(range.to(), "?"))
                        .distinct()
                        .collect(Collectors.joining(" to ")))
                .collect(Collectors.joining(", "));
    }
}
