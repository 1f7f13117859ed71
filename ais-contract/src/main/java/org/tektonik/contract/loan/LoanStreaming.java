package org.tektonik.contract.loan;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Feed;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** All loans at once. */
public interface LoanStreaming {

    @GET
    @Path("loans/stream")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.LOANS)
    @Operation(summary = "Streams all loans from one snapshot")
    Feed<Loan> streamLoans();
}
