package org.tektonik.contract.unit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DescriptionLevel;

/** Enough of a unit to name it and link to it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record UnitLabel(UUID id, @Nullable String referenceCode, String title, DescriptionLevel descriptionLevel) {}
