package org.tektonik.contract.appraisal;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Feed;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** All appraisals at once, for reports. */
public interface AppraisalStreaming {
    @GET
    @Path("appraisals/stream")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.APPRAISALS)
    @Operation(summary = "Streams all appraisals from one snapshot")
    Feed<Appraisal> streamAppraisals();
}
