package org.tektonik.contract.authority;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Status;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** The roles that persons and organisations can take. They describe, and grant nothing. */
public interface RoleKeeping {
    @POST
    @Path("personal-roles")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Creates a role that persons can take")
    PersonalRole createPersonalRole(NewRole role);

    @GET
    @Path("personal-roles")
    @Needs(right = Right.READ, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Lists the roles that persons can take")
    Page<PersonalRole> listPersonalRoles(@BeanParam Paging paging);

    @DELETE
    @Path("personal-roles/{id}")
    @Needs(right = Right.DELETE, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Deletes a role that no person has")
    void deletePersonalRole(@PathParam("id") UUID id);

    @POST
    @Path("organisational-roles")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Creates a role that organisations can take")
    OrganisationalRole createOrganisationalRole(NewRole role);

    @GET
    @Path("organisational-roles")
    @Needs(right = Right.READ, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Lists the roles that organisations can take")
    Page<OrganisationalRole> listOrganisationalRoles(@BeanParam Paging paging);

    @DELETE
    @Path("organisational-roles/{id}")
    @Needs(right = Right.DELETE, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Deletes a role that no organisation has")
    void deleteOrganisationalRole(@PathParam("id") UUID id);
}
