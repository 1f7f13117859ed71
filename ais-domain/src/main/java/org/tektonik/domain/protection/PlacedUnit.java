package org.tektonik.domain.protection;

import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.UnitLabel;

/** A unit as it is stored: what was stated for it, and what its place in the tree gives. */
public record PlacedUnit(
        UUID id,
        long version,
        @Nullable UUID parent,
        Description description,
        PublicationStatus status,
        Placement placement) {
    public Facts facts() {
        return Facts.of(id, description, status);
    }

    public UnitLabel label() {
        return new UnitLabel(id, description.referenceCode(), description.title(), description.descriptionLevel());
    }

    /** The unit's name in a message. */
    public String name() {
        return "\"%.80s\" (%s)"
                .formatted(description.title(), Objects.requireNonNullElse(description.referenceCode(), id));
    }
}
