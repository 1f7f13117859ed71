package org.tektonik.contract.accession;

import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;

/**
 * What to look for. All that is given must hold.
 *
 * @param referenceNumber exactly this number
 */
public record AccessionQuery(
        @QueryParam("q") @Nullable String q,
        @QueryParam("referenceNumber") @Nullable String referenceNumber,
        @QueryParam("provenance") @Nullable UUID provenance,
        @QueryParam("status") @Nullable AccessionStatus status) {
    public static final AccessionQuery ALL = text(null);

    public AccessionQuery {
        referenceNumber = Values.text("referenceNumber", referenceNumber);
    }

    public static AccessionQuery text(@Nullable String q) {
        return new AccessionQuery(q, null, null, null);
    }

    public static AccessionQuery numbered(String referenceNumber) {
        return new AccessionQuery(null, Values.requiredText("referenceNumber", referenceNumber), null, null);
    }
}
