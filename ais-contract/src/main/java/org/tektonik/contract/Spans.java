package org.tektonik.contract;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.PartialDate;

/** Checks that what begins and ends does so in that order, and in years that every format can carry. */
public final class Spans {
    private Spans() {}

    public static void inOrder(String endField, @Nullable PartialDate begin, @Nullable PartialDate end) {
        if (begin != null && end != null && end.lastDay().isBefore(begin.firstDay())) {
            throw AisException.invalid(
                    endField, "(%s) lies before the beginning (%s). Swap them.".formatted(end, begin));
        }
    }

    public static @Nullable LocalDate day(String field, @Nullable LocalDate day) {
        if (day != null && (day.getYear() < 1 || day.getYear() > 9999)) {
            throw AisException.invalid(field, "must lie in the years 1 to 9999.");
        }
        return day;
    }
}
