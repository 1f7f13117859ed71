package org.tektonik.contract.user;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** System users and their roles, as §6.4.5 reads them. No secret is ever shown. */
public interface UserReading {
    @GET
    @Path("system-users")
    @Needs(right = Right.READ, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Lists system users, all or those whose name contains a text (readAllSystemUser)")
    Page<User> findSystemUsers(@QueryParam("q") @Nullable String q, @BeanParam Paging paging);

    @GET
    @Path("system-users/{id}")
    @Needs(right = Right.READ, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Reads a system user")
    User readSystemUser(@PathParam("id") UUID id);

    @GET
    @Path("system-roles")
    @Needs(right = Right.READ, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Lists all system roles with their members and rights (readAllSystemRole)")
    Page<UserRole> readAllSystemRoles(@BeanParam Paging paging);
}
