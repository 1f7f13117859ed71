package org.tektonik.persistence.unit;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.PublicationStatus;

/** A unit as its history tells of it. */
record UnitState(
        @Nullable UUID parentUnit,
        @JsonUnwrapped Description description,
        @JsonUnwrapped Links links,
        PublicationStatus publicationStatus) {}
