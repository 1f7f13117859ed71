package org.tektonik.domain.protection;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.AccessConditions;

/**
 * The closure period (Schutzfrist) as it passes down the tree.
 *
 * @param statedYears the nearest stated period, else the archive's standard
 * @param raised whether personal data was flagged with no period stated there or further down
 * @param closedUntil the nearest explicit last day
 * @param restated whether a period or the flag was stated below that day
 */
public record Closure(
        ClosurePeriods periods,
        int statedYears,
        boolean raised,
        @Nullable LocalDate closedUntil,
        boolean restated) {
    public static final LocalDate NEVER_CLOSED = LocalDate.MIN;
    public static final LocalDate FOREVER = LocalDate.MAX;

    static Closure standard(ClosurePeriods periods) {
        return new Closure(periods, periods.standard(), false, null, false);
    }

    Closure below(AccessConditions stated) {
        Integer period = stated.closurePeriodYears();
        boolean flagged = Boolean.TRUE.equals(stated.personalData());
        return new Closure(
                periods,
                period == null ? statedYears : period,
                period == null && (stated.personalData() == null ? raised : flagged),
                stated.closedUntil() == null ? closedUntil : stated.closedUntil(),
                stated.closedUntil() == null && closedUntil != null && (restated || flagged || period != null));
    }

    int years() {
        return raised ? Math.max(statedYears, periods.personalData()) : statedYears;
    }

    /** An explicit day wins, but one from above does not cut short a period that was stated further down. */
    LocalDate lastDay(LatestYear runsFrom) {
        LocalDate byPeriod = runsFrom.plusPeriod(years());
        return closedUntil == null || (restated && byPeriod.isAfter(closedUntil)) ? byPeriod : closedUntil;
    }

    static LocalDate dayAfter(LocalDate lastDay) {
        return lastDay.equals(FOREVER) || lastDay.equals(NEVER_CLOSED)
                ? lastDay
                : lastDay.getYear() == 9999 ? FOREVER : lastDay.plusDays(1);
    }
}
