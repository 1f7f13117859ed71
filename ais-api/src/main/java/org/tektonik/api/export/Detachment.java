package org.tektonik.api.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.AccessConditions.Publicity;
import org.tektonik.contract.description.AccessConditionsBuilder;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.unit.Effective;
import org.tektonik.domain.protection.Audience;
import org.tektonik.domain.protection.Hold;
import org.tektonik.domain.protection.LatestYear;
import org.tektonik.domain.protection.PlacedUnit;

/**
 * Makes the top of an export state what it has from the units above it, so that nothing opens sooner where the file
 * is imported. What cannot be stated becomes a hold.
 *
 * @param chain the units from the root down to the top
 */
record Detachment(List<PlacedUnit> chain, Effective effective, Audience audience) {
    private static final String FILE_DATE = "Latest date of the file that this is part of";

    Description standAlone(Description stated) {
        if (chain.size() == 1) {
            // The root is structure by its place, which elsewhere it can be only by its level.
            return stated.descriptionLevel().canBeStructure()
                    ? stated
                    : stated.toBuilder()
                            .descriptionLevel(DescriptionLevel.DEPARTMENT)
                            .build();
        }
        return effective.inherited().fill(stated).toBuilder()
                .accessConditions(conditions())
                .dates(Stream.concat(stated.dates().stream(), fileDate().stream())
                        .toList())
                .build();
    }

    private AccessConditions conditions() {
        AccessConditionsBuilder conditions =
                AccessConditionsBuilder.builder(effective.accessConditions().applying());
        boolean periodStated = false;
        boolean periodBelowDay = false;
        for (PlacedUnit unit : chain) {
            AccessConditions stated = unit.description().conditions();
            periodStated |= stated.closurePeriodYears() != null;
            periodBelowDay = stated.closedUntil() == null
                    && (periodBelowDay
                            || stated.closurePeriodYears() != null
                            || Boolean.TRUE.equals(stated.personalData()));
            Hold.in(stated).forEach(hold -> impose(hold, stated, conditions));
        }
        if (!periodStated) {
            conditions.closurePeriodYears(null);
        }
        // One unit cannot say "the later of a day and a period", nor "a series, but inside a file".
        boolean laterOfTwo = periodBelowDay && conditions.closedUntil() != null;
        boolean wouldBeStructure =
                isPartOfAFile() && top().description().descriptionLevel().canBeStructure();
        if (audience.staff() && (laterOfTwo || wouldBeStructure)) {
            conditions.internal(true);
        }
        return conditions.build();
    }

    /** A hold above counts even where a nearer unit states the opposite. */
    private static void impose(Hold hold, AccessConditions holding, AccessConditionsBuilder conditions) {
        switch (hold) {
            case NOT_PUBLIC -> conditions.openToThePublic(Publicity.NOT_PUBLIC);
            case INTERNAL -> conditions.internal(true);
            case CLASSIFIED -> conditions.classification(holding.classification());
        }
    }

    /** A period runs from the latest date in the whole file. That may be a draft's, so the public is not told. */
    private Optional<DateRange> fileDate() {
        LatestYear ofFile = top().placement().fileYear();
        LatestYear exported =
                LatestYear.of(Stream.ofNullable(effective.dateRange()).toList());
        if (!audience.staff() || !isPartOfAFile() || ofFile.year() <= exported.year()) {
            return Optional.empty();
        }
        PartialDate year =
                ofFile.equals(LatestYear.UNKNOWN) ? null : PartialDate.valueOf("%04d".formatted(ofFile.year()));
        return Optional.of(new DateRange(year, year, false, false, FILE_DATE));
    }

    private boolean isPartOfAFile() {
        return !chain.get(chain.size() - 2).placement().isStructure();
    }

    private PlacedUnit top() {
        return chain.get(chain.size() - 1);
    }
}
