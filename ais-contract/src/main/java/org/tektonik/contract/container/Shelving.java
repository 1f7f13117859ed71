package org.tektonik.contract.container;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.IdList;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Status;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** The daily work in the stacks: filling containers and gathering them in collection containers. */
public interface Shelving {

    @POST
    @Path("containers/{id}/units")
    @Needs(right = Right.UPDATE, on = Subject.CONTAINERS)
    @Operation(summary = "Puts units into a container (addUnitOfDescription)")
    Container shelveUnits(@PathParam("id") UUID id, IdList units);

    @DELETE
    @Path("containers/{id}/units")
    @Needs(right = Right.UPDATE, on = Subject.CONTAINERS)
    @Operation(summary = "Takes the units named in the body out of a container")
    void unshelveUnits(@PathParam("id") UUID id, IdList units);

    @DELETE
    @Path("containers/{id}/units/{unit}")
    @Needs(right = Right.UPDATE, on = Subject.CONTAINERS)
    @Operation(summary = "Takes one unit out of a container")
    void unshelveUnit(@PathParam("id") UUID id, @PathParam("unit") UUID unit);

    @POST
    @Path("collection-containers")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.CONTAINERS)
    @Operation(summary = "Creates a collection container (createCollectionContainer)")
    Container createCollectionContainer(ContainerDetails details);

    @DELETE
    @Path("collection-containers/{id}")
    @Needs(right = Right.UPDATE, on = Subject.CONTAINERS)
    @Operation(summary = "Deletes a collection container and frees its contents (deleteCollectionContainer)")
    void deleteCollectionContainer(@PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch);
}
