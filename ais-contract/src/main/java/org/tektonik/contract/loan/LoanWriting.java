package org.tektonik.contract.loan;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Patch;
import org.tektonik.contract.Status;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Ordering, checking out and returning. */
public interface LoanWriting {

    @POST
    @Path("loans")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.LOANS)
    @Operation(summary = "Creates a loan with the status ordered (createLoan)")
    Loan createLoan(LoanDetails details);

    @PATCH
    @Path("loans/{id}")
    @Consumes({Patch.MEDIA_TYPE, "application/json"})
    @Needs(right = Right.UPDATE, on = Subject.LOANS)
    @Operation(summary = "Changes a loan; the status has a call of its own")
    Loan updateLoan(@PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Patch patch);

    @PUT
    @Path("loans/{id}/status")
    @Needs(right = Right.UPDATE, on = Subject.LOANS)
    @Operation(summary = "Checks a loan out, returns or cancels it (updateStatus)")
    Loan updateLoanStatus(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, LoanStatusChange change);

    @POST
    @Path("loans/{id}/restore")
    @Needs(right = Right.UPDATE, on = Subject.LOANS)
    @Operation(summary = "Gives a loan the details of an earlier version; its status stays")
    Loan restoreLoan(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Restoration restoration);

    default Loan setLoanStatus(UUID id, LoanStatus status) {
        return updateLoanStatus(id, null, new LoanStatusChange(status));
    }
}
