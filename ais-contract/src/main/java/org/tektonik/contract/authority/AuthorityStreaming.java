package org.tektonik.contract.authority;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Feed;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** All authority records at once, for reports. */
public interface AuthorityStreaming {
    @GET
    @Path("authority-records/stream")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Streams all authority records from one snapshot")
    Feed<AuthorityRecord> streamAuthorityRecords();

    @GET
    @Path("organisational-roles/stream")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Streams all organisational roles from one snapshot")
    Feed<OrganisationalRole> streamOrganisationalRoles();

    @GET
    @Path("personal-roles/stream")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Streams all personal roles from one snapshot")
    Feed<PersonalRole> streamPersonalRoles();
}
