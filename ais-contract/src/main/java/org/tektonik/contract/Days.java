package org.tektonik.contract;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.PartialDate;

/** The checks that records make of the days they are given. An absent day passes. */
public final class Days {

    private Days() {}

    public static void check(String field, @Nullable LocalDate day) {
        if (day != null && (day.getYear() < 1 || day.getYear() > 9999)) {
            throw AisException.invalid(field, "must lie in the years 1 to 9999.");
        }
    }

    public static void checkOrder(
            String beginField, @Nullable LocalDate begin, String endField, @Nullable LocalDate end) {
        if (begin != null && end != null && end.isBefore(begin)) {
            throw AisException.invalid(endField, "must not lie before " + beginField + ", which is " + begin + ".");
        }
    }

    public static void checkSpan(
            String beginField, @Nullable PartialDate begin, String endField, @Nullable PartialDate end) {
        if (begin != null && end != null) {
            checkOrder(beginField, begin.firstDay(), endField, end.lastDay());
        }
    }
}
