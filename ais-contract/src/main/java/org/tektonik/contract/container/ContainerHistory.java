package org.tektonik.contract.container;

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

/** A container's history, for staff. */
public interface ContainerHistory {

    @GET
    @Path("containers/{id}/history")
    @Needs(right = Right.READ, on = Subject.CONTAINERS)
    @Operation(summary = "Lists the changes to a container, a deleted one too, oldest first")
    Page<Change> readContainerHistory(@PathParam("id") UUID id, @BeanParam Paging paging);

    @POST
    @Path("containers/{id}/restore")
    @Needs(right = Right.UPDATE, on = Subject.CONTAINERS)
    @Operation(summary = "Gives a container the details of an earlier version; a deleted one comes back empty")
    Container restoreContainer(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Restoration restoration);
}
