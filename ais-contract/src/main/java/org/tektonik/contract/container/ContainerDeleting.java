package org.tektonik.contract.container;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Deleting containers. They stay in the history. */
public interface ContainerDeleting {

    @DELETE
    @Path("containers/{id}")
    @Needs(right = Right.DELETE, on = Subject.CONTAINERS)
    @Operation(summary = "Deletes an empty container")
    void deleteContainer(@PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch);
}
