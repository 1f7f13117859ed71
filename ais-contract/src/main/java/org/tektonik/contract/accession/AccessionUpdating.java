package org.tektonik.contract.accession;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Patch;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Changing an accession. Only Bewertung accepts, rejects or confirms one. */
public interface AccessionUpdating {
    @PATCH
    @Path("accessions/{id}")
    @Consumes({Patch.MEDIA_TYPE, "application/json"})
    @Needs(right = Right.UPDATE, on = Subject.ACCESSIONS)
    @Operation(
            summary =
                    "Changes an accession (updateAccession); a new status follows the same rules as in the call for it")
    Accession updateAccession(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Patch patch);

    @PUT
    @Path("accessions/{id}/status")
    @Needs(right = Right.UPDATE, on = Subject.ACCESSIONS)
    @Operation(summary = "Takes an accession to a later status, and records the step (setStatus)")
    Accession setAccessionStatus(@PathParam("id") UUID id, StatusChange change);
}
