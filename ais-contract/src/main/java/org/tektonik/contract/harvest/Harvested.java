package org.tektonik.contract.harvest;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;
import org.tektonik.contract.description.Description;

/**
 * A unit as a harvester gets it.
 *
 * @param changedAt the latest of: a commit that wrote it or a unit above it, and the start of the day it opened
 * @param fonds the fonds that it is or stands in
 * @param description with what it inherits filled in; absent for a unit that was public and is now hidden or deleted
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Harvested(
        UUID id,
        Instant changedAt,
        List<UUID> fonds,
        @Nullable Description description) {
    public Harvested {
        fonds = Values.list("fonds", fonds);
    }
}
