package org.tektonik.contract.provenance;

import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;

/**
 * What to look for. All that is given must hold.
 *
 * @param name exactly this name
 */
public record ProvenanceQuery(
        @QueryParam("q") @Nullable String q,
        @QueryParam("name") @Nullable String name) {
    public static final ProvenanceQuery ALL = text(null);

    public ProvenanceQuery {
        name = Values.text("name", name);
    }

    public static ProvenanceQuery text(@Nullable String q) {
        return new ProvenanceQuery(q, null);
    }

    public static ProvenanceQuery named(String name) {
        return new ProvenanceQuery(null, Values.requiredText("name", name));
    }
}
