package org.tektonik.domain.unit;

import java.time.LocalDate;
import java.util.List;
import org.tektonik.contract.unit.Effective;
import org.tektonik.domain.aggregation.Holding;
import org.tektonik.domain.aggregation.Summary;
import org.tektonik.domain.protection.Audience;
import org.tektonik.domain.protection.Closure;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.domain.protection.Placement;

/** Joins what a unit has from above with what it has from below. */
public final class EffectiveValues {
    private EffectiveValues() {}

    /**
     * For the last of the units, which lead from the root down to it.
     *
     * @param formThreshold the share in percent from which one form prevails
     */
    public static Effective of(List<PlacedUnit> chain, Summary below, Audience audience, int formThreshold) {
        PlacedUnit unit = chain.get(chain.size() - 1);
        Placement placement = unit.placement();
        Inheritance inheritance = new Inheritance(chain, audience);
        Summary whole = below.including(Holding.of(unit.description()), placement.countedYears());
        LocalDate lastDay = placement.isStructure() ? Closure.NEVER_CLOSED : placement.protectedUntil();
        boolean indefinite = lastDay.equals(Closure.FOREVER);
        return new Effective(
                inheritance.elements(),
                inheritance.sources(),
                whole.dates(),
                whole.extents().converted(),
                whole.forms().shares(formThreshold),
                whole.restrictions().summary(inheritance.conditions()),
                whole.carrier() == null ? null : whole.carrier().word(),
                below.tops(),
                below.units(),
                indefinite || lastDay.equals(Closure.NEVER_CLOSED) ? null : lastDay,
                indefinite);
    }
}
