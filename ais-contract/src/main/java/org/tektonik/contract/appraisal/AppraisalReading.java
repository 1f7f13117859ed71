package org.tektonik.contract.appraisal;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Reading and finding appraisals, which are never public. */
public interface AppraisalReading {
    @GET
    @Path("appraisals/{id}")
    @Needs(right = Right.READ, on = Subject.APPRAISALS)
    @Operation(summary = "Reads an appraisal (readAppraisal)")
    Appraisal readAppraisal(@PathParam("id") UUID id);

    @GET
    @Path("appraisals")
    @Needs(right = Right.READ, on = Subject.APPRAISALS)
    @Operation(summary = "Finds appraisals, in the order of their titles (findAppraisal)")
    Page<Appraisal> findAppraisals(@BeanParam AppraisalQuery query, @BeanParam Paging paging);
}
