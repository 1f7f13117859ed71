package org.tektonik.contract.aip;

import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;

/**
 * How and why files were converted.
 *
 * @param tool the program that did it, with its version
 */
public record Conversion(
        @QueryParam("tool") String tool,
        @QueryParam("reason") @Nullable String reason) {

    public Conversion {
        tool = Values.requiredText("tool", tool);
        reason = Values.text("reason", reason);
    }
}
