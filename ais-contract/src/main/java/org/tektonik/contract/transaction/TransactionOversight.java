package org.tektonik.contract.transaction;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** The open transactions of all users, on all servers. */
public interface TransactionOversight {
    @GET
    @Path("transactions")
    @Needs(right = Right.READ, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Lists all open transactions, oldest first")
    Page<RunningTransaction> findOpenTransactions(@BeanParam Paging paging);

    @POST
    @Path("transactions/{id}/discard")
    @Needs(right = Right.UPDATE, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Discards another user's transaction, once its current call has ended")
    Transaction discardAnyTransaction(@PathParam("id") UUID id);
}
