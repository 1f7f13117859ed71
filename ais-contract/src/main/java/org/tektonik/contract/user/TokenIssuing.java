package org.tektonik.contract.user;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Status;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** The tokens of local users. */
public interface TokenIssuing {
    @POST
    @Path("system-users/{id}/tokens")
    @Status(Status.CREATED)
    @Needs(right = Right.UPDATE, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Issues a token for a local user, and shows its secret this once")
    IssuedToken issueToken(@PathParam("id") UUID user, NewToken wanted);

    @GET
    @Path("tokens")
    @Needs(right = Right.READ, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Lists the tokens of one user or of all, expired ones too")
    Page<Token> findTokens(@QueryParam("user") @Nullable UUID user, @BeanParam Paging paging);

    @DELETE
    @Path("tokens/{id}")
    @Needs(right = Right.UPDATE, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Revokes a token, at once and on every server")
    void revokeToken(@PathParam("id") UUID id);
}
