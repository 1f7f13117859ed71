package org.tektonik.contract.authority;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Persons and their roles, as §6.4.5 reads them. */
public interface PersonReading {
    @GET
    @Path("persons")
    @Needs(right = Right.READ, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Lists all persons (readAllPerson)")
    Page<AuthorityRecord> readAllPersons(@BeanParam Paging paging);

    @GET
    @Path("personal-roles")
    @Needs(right = Right.READ, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Lists all personal roles with their members (readAllPersonalRole)")
    Page<PersonalRole> readAllPersonalRoles(@BeanParam Paging paging);
}
