package org.tektonik.domain.protection;

import java.time.LocalDate;
import java.util.List;
import org.tektonik.contract.description.DateRange;

/** The year in which dates end. No date is earlier than every year, and an open or unknown end is later. */
public record LatestYear(int year) {
    public static final LatestYear NONE = new LatestYear(0);
    public static final LatestYear UNKNOWN = new LatestYear(10_000);

    public static LatestYear of(List<DateRange> dates) {
        LatestYear latest = NONE;
        for (DateRange date : dates) {
            latest = latest.orLater(
                    date.to() == null
                            ? UNKNOWN
                            : new LatestYear(date.to().lastDay().getYear()));
        }
        return latest;
    }

    public LatestYear orLater(LatestYear other) {
        return other.year > year ? other : this;
    }

    public LatestYear orIfNone(LatestYear fallback) {
        return equals(NONE) ? fallback : this;
    }

    /** The last day of a period that runs from the end of this year. */
    LocalDate plusPeriod(int years) {
        if (years == 0) {
            return Closure.NEVER_CLOSED;
        }
        return equals(NONE) || equals(UNKNOWN) ? Closure.FOREVER : LocalDate.of(Math.min(year + years, 9999), 12, 31);
    }
}
