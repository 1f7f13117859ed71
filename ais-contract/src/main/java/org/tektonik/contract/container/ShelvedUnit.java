package org.tektonik.contract.container;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A unit as stack management sees it. That API has no right to descriptions, which may be protected. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ShelvedUnit(UUID id, @Nullable String referenceCode) {}
