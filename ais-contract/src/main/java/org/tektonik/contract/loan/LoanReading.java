package org.tektonik.contract.loan;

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

/** Reading and finding loans. For the public, a loan that names a hidden unit does not exist. */
public interface LoanReading {

    @GET
    @Path("loans/{id}")
    @Needs(right = Right.READ, on = Subject.LOANS)
    @Operation(summary = "Reads a loan (readLoan)")
    Loan readLoan(@PathParam("id") UUID id);

    @GET
    @Path("loans")
    @Needs(right = Right.READ, on = Subject.LOANS)
    @Operation(summary = "Finds loans, the newest first (findLoan)")
    Page<Loan> findLoans(@BeanParam LoanQuery query, @BeanParam Paging paging);
}
