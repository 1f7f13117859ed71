package org.tektonik.contract.user;

import jakarta.ws.rs.GET;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Open to every user. */
public interface IdentityApi {
    @GET
    @Operation(summary = "Tells the caller's name and roles")
    Identity readIdentity();
}
