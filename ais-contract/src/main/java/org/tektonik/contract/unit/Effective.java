package org.tektonik.contract.unit;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Extent;

/**
 * What inheritance and aggregation give for a unit, counting only what the caller may see.
 *
 * @param inheritedFrom for each inherited attribute, the unit above that states it
 * @param dateRange from the earliest to the latest date on the unit or below it
 * @param extentMedium the stated extent, else the sum of what lies below
 * @param physicalTechnical digital, analog or hybrid
 * @param protectedUntil the last protected day; absent for structure, without a period, or if the end is unknown
 * @param protectedIndefinitely whether a period applies but has no date to run from
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Effective(
        @JsonUnwrapped Inherited inherited,
        Map<String, UUID> inheritedFrom,
        @Nullable DateRange dateRange,
        List<Extent> extentMedium,
        @Nullable FormShares form,
        AccessSummary accessConditions,
        @Nullable String physicalTechnical,
        long childCount,
        long descendantCount,
        @Nullable LocalDate protectedUntil,
        boolean protectedIndefinitely) {
    /**
     * The forms on and below a unit, most frequent first.
     *
     * @param prevailing the form whose share reaches the archive's threshold, else "hybrid"
     */
    public record FormShares(String prevailing, List<Share> shares) {}

    /** One form's part of all files. */
    public record Share(String name, long count, BigDecimal percent) {}

    /**
     * Access conditions from three sides. The last two only inform; they decide nothing.
     *
     * @param applying the conditions that apply to the unit itself, with the period that results
     * @param leastRestrictive the mildest of each category on or below the unit, as xIsadg aggregates
     * @param strictest the strictest of each, as eCH-0257 aggregates
     */
    public record AccessSummary(
            AccessConditions applying, AccessConditions leastRestrictive, AccessConditions strictest) {}
}
