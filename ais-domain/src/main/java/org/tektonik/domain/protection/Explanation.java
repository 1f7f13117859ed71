package org.tektonik.domain.protection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.tektonik.contract.unit.Protection;
import org.tektonik.contract.unit.PublicationStatus;

/** Puts into words what {@link Lineage} decided for a unit. */
public final class Explanation {
    private Explanation() {}

    /** The protection of the last of the units, which lead from the root down to it. */
    public static Protection of(List<PlacedUnit> chain, LocalDate today) {
        PlacedUnit unit = chain.get(chain.size() - 1);
        Placement placement = unit.placement();
        Audience everyone = Audience.everyone(today);
        boolean open = everyone.sees(placement.publicFrom());
        boolean periodOver = placement.protectedUntil().isBefore(today);

        List<Protection.Reason> reasons = new ArrayList<>();
        if (unit.status() != PublicationStatus.PUBLISHED) {
            reasons.add(new Protection.Reason(
                    Protection.Cause.NOT_PUBLISHED,
                    unit.id(),
                    "Its status is " + unit.status().word() + ", not published."));
        }
        for (PlacedUnit above : open ? List.<PlacedUnit>of() : chain) {
            Hold.in(above.description().conditions())
                    .forEach(hold -> reasons.add(new Protection.Reason(
                            Protection.Cause.HOLD, above.id(), above.name() + " is " + hold.phrase() + ".")));
        }
        if (!periodOver && placement.file() != null) {
            reasons.add(period(placement, placement.file()));
        }
        chain.subList(0, chain.size() - 1).stream()
                .filter(above -> !everyone.sees(above.placement().publicFrom()))
                .findFirst()
                .ifPresent(above -> reasons.add(new Protection.Reason(
                        Protection.Cause.PARENT_HIDDEN,
                        above.id(),
                        "It stands below " + above.name() + ", which is not public.")));

        LocalDate opensOn = open || placement.publicFrom().equals(LocalDate.MAX) ? null : placement.publicFrom();
        return new Protection(open, open && periodOver, opensOn, List.copyOf(reasons));
    }

    private static Protection.Reason period(Placement placement, UUID file) {
        if (placement.protectedUntil().equals(Closure.FOREVER)) {
            return new Protection.Reason(
                    Protection.Cause.END_UNKNOWN,
                    file,
                    "Its period of %d years cannot begin: its file has no date, or one whose end is open or unknown."
                            .formatted(placement.closureYears()));
        }
        return new Protection.Reason(
                Protection.Cause.PERIOD_RUNNING, file, "It is protected until " + placement.protectedUntil() + ".");
    }
}
