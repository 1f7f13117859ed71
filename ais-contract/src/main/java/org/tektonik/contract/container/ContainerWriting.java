package org.tektonik.contract.container;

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

/** Creating and changing containers. */
public interface ContainerWriting {

    @POST
    @Path("containers")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.CONTAINERS)
    @Operation(summary = "Creates a container (createContainer)")
    Container createContainer(ContainerDetails details);

    @PATCH
    @Path("containers/{id}")
    @Consumes({Patch.MEDIA_TYPE, "application/json"})
    @Needs(right = Right.UPDATE, on = Subject.CONTAINERS)
    @Operation(summary = "Changes a container; a new parentContainer moves it with its contents (updateContainer)")
    Container updateContainer(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Patch patch);
}
