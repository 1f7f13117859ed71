package org.tektonik.contract.preservation;

import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which measures to look for. All that is given must hold.
 *
 * @param q words of any of its texts
 * @param unit only measures that cover this unit, by naming it or one above it
 */
public record PreservationQuery(
        @QueryParam("q") @Nullable String q,
        @QueryParam("unit") @Nullable UUID unit) {

    public static final PreservationQuery ALL = new PreservationQuery(null, null);

    public static PreservationQuery text(@Nullable String q) {
        return new PreservationQuery(q, null);
    }

    public static PreservationQuery covering(UUID unit) {
        return new PreservationQuery(null, unit);
    }
}
