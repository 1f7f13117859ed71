package org.tektonik.contract.preservation;

import jakarta.ws.rs.Consumes;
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

/** Recording preservation measures. They are evidence, so none is ever deleted. */
public interface PreservationWriting {

    @POST
    @Path("preservations")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.PRESERVATIONS)
    @Operation(summary = "Records a preservation measure (createPreservation)")
    Preservation createPreservation(PreservationDetails details);

    @PATCH
    @Path("preservations/{id}")
    @Consumes({Patch.MEDIA_TYPE, "application/json"})
    @Needs(right = Right.UPDATE, on = Subject.PRESERVATIONS)
    @Operation(summary = "Changes a preservation measure (updatePreservation)")
    Preservation updatePreservation(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Patch patch);
}
