package org.tektonik.contract.appraisal;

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

/** The history of an appraisal, for staff. */
public interface AppraisalHistory {
    @GET
    @Path("appraisals/{id}/history")
    @Needs(right = Right.READ, on = Subject.APPRAISALS)
    @Operation(summary = "Lists the changes to an appraisal, oldest first")
    Page<Change> readAppraisalHistory(@PathParam("id") UUID id, @BeanParam Paging paging);

    @POST
    @Path("appraisals/{id}/restore")
    @Needs(right = Right.UPDATE, on = Subject.APPRAISALS)
    @Operation(summary = "Gives an appraisal the details of an earlier version, as far as its approval allows")
    Appraisal restoreAppraisal(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Restoration restoration);
}
