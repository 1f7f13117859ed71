package org.tektonik.contract.user;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Patch;
import org.tektonik.contract.Status;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Adding, changing and removing users. Nobody can lock themselves out. */
public interface UserWriting {
    @POST
    @Path("system-users")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Adds a local user, who needs a token to log in")
    User createSystemUser(UserDetails details);

    @PATCH
    @Path("system-users/{id}")
    @Consumes({Patch.MEDIA_TYPE, "application/json"})
    @Needs(right = Right.UPDATE, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Renames or disables a user, or changes a local user's roles, with effect from the next call")
    User updateSystemUser(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Patch patch);

    @DELETE
    @Path("system-users/{id}")
    @Needs(right = Right.DELETE, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Removes a local user with all tokens; the history keeps the name")
    void deleteSystemUser(@PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch);
}
