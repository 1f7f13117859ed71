package org.tektonik.domain.aggregation;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.DateRange;

/**
 * The sum of some subtrees that stand side by side.
 *
 * @param tops how many subtrees there are
 * @param units how many units they hold
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Summary(
        long tops,
        long units,
        @Nullable DateRange dates,
        Extents extents,
        Forms forms,
        Restrictions restrictions,
        @Nullable Carrier carrier) {
    public static final Summary EMPTY = new Summary(0, 0, null, Extents.NONE, Forms.NONE, Restrictions.NONE, null);

    /**
     * The sum of one subtree: a unit that has this below it. A stated extent, form or carrier is the unit's total.
     *
     * @param closureYears the period that applies to the unit; absent for structure, which no period hides
     */
    public Summary including(Holding unit, @Nullable Integer closureYears) {
        DateRange span = dates;
        for (DateRange date : unit.dates()) {
            span = Spans.including(span, date);
        }
        Extents statedExtents = Extents.of(unit.extentMedium());
        Carrier statedCarrier = Carrier.in(unit.physicalTechnical());
        AccessConditions conditions = Objects.requireNonNullElse(unit.accessConditions(), AccessConditions.NONE);
        return new Summary(
                1,
                units + 1,
                span,
                statedExtents.equals(Extents.NONE) ? extents : statedExtents,
                unit.form().isEmpty() ? forms : Forms.of(unit.form()),
                (units == 0 ? Restrictions.UNSTATED : restrictions).below(conditions, closureYears),
                statedCarrier == null ? carrier : statedCarrier);
    }

    public Summary plus(Summary other) {
        return new Summary(
                tops + other.tops,
                units + other.units,
                Spans.union(dates, other.dates),
                extents.plus(other.extents),
                forms.plus(other.forms),
                restrictions.plus(other.restrictions),
                Carrier.both(carrier, other.carrier));
    }
}
