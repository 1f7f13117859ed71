package org.tektonik.contract.appraisal;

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
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Recording the steps of §5.1.1. Appraisals are evidence, so none is ever deleted. */
public interface AppraisalKeeping {
    @POST
    @Path("appraisals")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.APPRAISALS)
    @Operation(summary = "Records an appraisal (createAppraisal)")
    Appraisal createAppraisal(AppraisalDetails details);

    @PATCH
    @Path("appraisals/{id}")
    @Consumes({Patch.MEDIA_TYPE, "application/json"})
    @Needs(right = Right.UPDATE, on = Subject.APPRAISALS)
    @Operation(summary = "Changes an appraisal (updateAppraisal); once approved, only its documents and accessions")
    Appraisal updateAppraisal(
            @PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Patch patch);

    @POST
    @Path("appraisals/{id}/approve")
    @Needs(right = Right.UPDATE, on = Subject.APPRAISALS)
    @Operation(summary = "Approves and closes an appraisal, in the caller's name")
    Appraisal approveAppraisal(@PathParam("id") UUID id);

    @PUT
    @Path("appraisals/{id}/submission-agreement")
    @Needs(right = Right.UPDATE, on = Subject.APPRAISALS)
    @Operation(summary = "Concludes the submission agreement that rests on an approved appraisal")
    Appraisal concludeSubmissionAgreement(@PathParam("id") UUID id, NewAgreement agreement);
}
