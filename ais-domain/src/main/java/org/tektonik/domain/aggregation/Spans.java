package org.tektonik.domain.aggregation;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.PartialDate;

/** Dates aggregate to the earliest and the latest. An open end stays open; a date with neither end is passed over. */
final class Spans {
    private Spans() {}

    static @Nullable DateRange including(@Nullable DateRange span, DateRange stated) {
        return stated.from() == null && stated.to() == null ? span : union(span, stated);
    }

    static @Nullable DateRange union(@Nullable DateRange span, @Nullable DateRange date) {
        if (date == null) {
            return span;
        }
        DateRange other = span == null ? date : span;
        End from = End.outer(
                new End(date.from(), date.fromCirca()),
                new End(other.from(), other.fromCirca()),
                Comparator.comparing(PartialDate::firstDay));
        End to = End.outer(
                new End(date.to(), date.toCirca()),
                new End(other.to(), other.toCirca()),
                Comparator.comparing(PartialDate::lastDay).reversed());
        return new DateRange(from.date(), to.date(), from.circa(), to.circa(), null);
    }

    private record End(@Nullable PartialDate date, boolean circa) {
        /** Of two that fall on one day, the vaguer wins, since it claims less. */
        static End outer(End one, End other, Comparator<PartialDate> outermostFirst) {
            if (one.date == null || other.date == null) {
                return new End(null, false);
            }
            int order = outermostFirst.thenComparing(PartialDate::precision).compare(one.date, other.date);
            return order < 0 || (order == 0 && one.circa) ? one : other;
        }
    }
}
