package org.tektonik.contract.accession;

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

/** The history of an accession, for staff. */
public interface AccessionHistory {
    @GET
    @Path("accessions/{id}/history")
    @Needs(right = Right.READ, on = Subject.ACCESSIONS)
    @Operation(summary = "Lists the changes to an accession, oldest first")
    Page<Change> readAccessionHistory(@PathParam("id") UUID id, @BeanParam Paging paging);

    @POST
    @Path("accessions/{id}/restore")
    @Needs(right = Right.UPDATE, on = Subject.ACCESSIONS)
    @Operation(summary = "Gives an accession the details and the status of an earlier version, also after deletion")
    Accession restoreAccession(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Restoration restoration);
}
