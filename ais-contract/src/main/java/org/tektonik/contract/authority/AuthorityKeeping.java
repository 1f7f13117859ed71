package org.tektonik.contract.authority;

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
import org.tektonik.contract.IdList;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Patch;
import org.tektonik.contract.Status;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Creating, changing, merging and deleting authority records. */
public interface AuthorityKeeping {
    @POST
    @Path("authority-records")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Creates an authority record, from a name or from MADS")
    AuthorityRecord createAuthorityRecord(AuthorityDetails details);

    @PATCH
    @Path("authority-records/{id}")
    @Consumes({Patch.MEDIA_TYPE, "application/json"})
    @Needs(right = Right.UPDATE, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Changes an authority record")
    AuthorityRecord updateAuthorityRecord(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Patch patch);

    @DELETE
    @Path("authority-records/{id}")
    @Needs(right = Right.DELETE, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Deletes an authority record that nothing refers to")
    void deleteAuthorityRecord(@PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch);

    @POST
    @Path("authority-records/{id}/merge")
    @Needs(right = Right.UPDATE, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Merges duplicates into this record, which takes over their ids, names, links and roles")
    AuthorityRecord mergeAuthorityRecords(@PathParam("id") UUID id, IdList duplicates);
}
