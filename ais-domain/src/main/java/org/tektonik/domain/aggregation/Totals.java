package org.tektonik.domain.aggregation;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.domain.protection.Audience;

/**
 * What lies below a unit, for staff and for the public. Units open by the calendar, so the public's sum holds only
 * from the last opening below up to the day before the next.
 */
public record Totals(Summary staff, Summary open, LocalDate lastOpening, LocalDate nextOpening) {
    public static final Totals EMPTY = new Totals(Summary.EMPTY, Summary.EMPTY, LocalDate.MIN, LocalDate.MAX);

    public Summary shownTo(Audience audience) {
        return audience.staff() ? staff : open;
    }

    public boolean holdsFor(Audience audience) {
        return audience.staff()
                || (!audience.today().isBefore(lastOpening) && audience.today().isBefore(nextOpening));
    }

    /** These totals, with one more child and all that lies below it. */
    public Totals plus(
            Holding child, @Nullable Integer closureYears, LocalDate publicFrom, Totals belowChild, LocalDate today) {
        Summary all = staff.plus(belowChild.staff.including(child, closureYears));
        if (!Audience.everyone(today).sees(publicFrom)) {
            return new Totals(all, open, lastOpening, Collections.min(List.of(nextOpening, publicFrom)));
        }
        return new Totals(
                all,
                open.plus(belowChild.open.including(child, closureYears)),
                Collections.max(List.of(lastOpening, publicFrom, belowChild.lastOpening)),
                Collections.min(List.of(nextOpening, belowChild.nextOpening)));
    }
}
