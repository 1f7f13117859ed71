package org.tektonik.contract.appraisal;

import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What to look for. All that is given must hold. */
public record AppraisalQuery(
        @QueryParam("q") @Nullable String q,
        @QueryParam("provenance") @Nullable UUID provenance) {
    public static final AppraisalQuery ALL = text(null);

    public static AppraisalQuery text(@Nullable String q) {
        return new AppraisalQuery(q, null);
    }
}
