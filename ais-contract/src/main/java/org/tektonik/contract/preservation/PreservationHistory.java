package org.tektonik.contract.preservation;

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

/** A preservation measure's history. */
public interface PreservationHistory {

    @GET
    @Path("preservations/{id}/history")
    @Needs(right = Right.READ, on = Subject.PRESERVATIONS)
    @Operation(summary = "Lists the changes to a preservation measure, oldest first")
    Page<Change> readPreservationHistory(@PathParam("id") UUID id, @BeanParam Paging paging);

    @POST
    @Path("preservations/{id}/restore")
    @Needs(right = Right.UPDATE, on = Subject.PRESERVATIONS)
    @Operation(summary = "Gives a preservation measure the details of an earlier version")
    Preservation restorePreservation(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Restoration restoration);
}
