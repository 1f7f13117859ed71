package org.tektonik.contract.provenance;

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

/** The history of a provenance, for staff. */
public interface ProvenanceHistory {
    @GET
    @Path("provenances/{id}/history")
    @Needs(right = Right.READ, on = Subject.PROVENANCES)
    @Operation(summary = "Lists the changes to a provenance, oldest first")
    Page<Change> readProvenanceHistory(@PathParam("id") UUID id, @BeanParam Paging paging);

    @POST
    @Path("provenances/{id}/restore")
    @Needs(right = Right.UPDATE, on = Subject.PROVENANCES)
    @Operation(summary = "Gives a provenance the details of an earlier version, also after deletion")
    Provenance restoreProvenance(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Restoration restoration);
}
