package org.tektonik.contract.preservation;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Feed;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** All preservation measures at once. */
public interface PreservationStreaming {

    @GET
    @Path("preservations/stream")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.PRESERVATIONS)
    @Operation(summary = "Streams all preservation measures from one snapshot")
    Feed<Preservation> streamPreservations();
}
