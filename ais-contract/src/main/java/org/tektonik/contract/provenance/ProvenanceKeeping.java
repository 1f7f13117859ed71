package org.tektonik.contract.provenance;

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
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Patch;
import org.tektonik.contract.Status;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Creating, changing and deleting provenances. */
public interface ProvenanceKeeping {
    @POST
    @Path("provenances")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.PROVENANCES)
    @Operation(summary = "Creates a provenance")
    Provenance createProvenance(ProvenanceDetails details);

    @PATCH
    @Path("provenances/{id}")
    @Consumes({Patch.MEDIA_TYPE, "application/json"})
    @Needs(right = Right.UPDATE, on = Subject.PROVENANCES)
    @Operation(summary = "Changes a provenance")
    Provenance updateProvenance(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Patch patch);

    @DELETE
    @Path("provenances/{id}")
    @Needs(right = Right.DELETE, on = Subject.PROVENANCES)
    @Operation(summary = "Deletes a provenance that no accession or appraisal refers to")
    void deleteProvenance(@PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch);
}
