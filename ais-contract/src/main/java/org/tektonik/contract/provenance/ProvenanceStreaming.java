package org.tektonik.contract.provenance;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Feed;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** All provenances at once, for reports. */
public interface ProvenanceStreaming {
    @GET
    @Path("provenances/stream")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.PROVENANCES)
    @Operation(summary = "Streams all provenances from one snapshot")
    Feed<Provenance> streamProvenances();
}
