package org.tektonik.contract.accession;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Feed;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** All accessions at once, for reports. */
public interface AccessionStreaming {
    @GET
    @Path("accessions/stream")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.ACCESSIONS)
    @Operation(summary = "Streams all accessions from one snapshot")
    Feed<Accession> streamAccessions();
}
