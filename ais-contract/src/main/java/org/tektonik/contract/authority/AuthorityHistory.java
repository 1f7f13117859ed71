package org.tektonik.contract.authority;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** The history of an authority record, for staff. */
public interface AuthorityHistory {
    @GET
    @Path("authority-records/{id}/history")
    @Needs(right = Right.READ, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Lists the changes to an authority record, oldest first")
    Page<Change> readAuthorityRecordHistory(@PathParam("id") UUID id, @BeanParam Paging paging);

    @POST
    @Path("authority-records/{id}/restore")
    @Needs(right = Right.UPDATE, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Gives an authority record the details of an earlier version, also after deletion")
    AuthorityRecord restoreAuthorityRecord(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Restoration restoration);
}
