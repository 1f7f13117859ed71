package org.tektonik.contract.harvest;

import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which units to harvest.
 *
 * @param from with {@code until}: only those that changed in this time, both ends included
 * @param fonds only this fonds and what stands in it
 */
public record HarvestQuery(
        @QueryParam("from") @Nullable Instant from,
        @QueryParam("until") @Nullable Instant until,
        @QueryParam("fonds") @Nullable UUID fonds) {

    public boolean covers(Instant time) {
        return (from == null || !time.isBefore(from)) && (until == null || !time.isAfter(until));
    }
}
