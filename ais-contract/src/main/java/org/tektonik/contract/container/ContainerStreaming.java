package org.tektonik.contract.container;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Feed;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** All containers at once. */
public interface ContainerStreaming {

    @GET
    @Path("containers/stream")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.CONTAINERS)
    @Operation(summary = "Streams all containers from one snapshot, each before its contents")
    Feed<Container> streamContainers();
}
