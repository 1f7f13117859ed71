package org.tektonik.domain.protection;

import java.util.UUID;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.unit.PublicationStatus;

/** All that protection asks of a unit itself. */
public record Facts(
        UUID id, DescriptionLevel level, AccessConditions conditions, LatestYear latestYear, PublicationStatus status) {
    public static Facts of(UUID id, Description description, PublicationStatus status) {
        return new Facts(
                id,
                description.descriptionLevel(),
                description.conditions(),
                LatestYear.of(description.dates()),
                status);
    }
}
