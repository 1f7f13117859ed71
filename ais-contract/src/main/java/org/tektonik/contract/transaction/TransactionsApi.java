package org.tektonik.contract.transaction;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Status;

/** Open to every user. A transaction belongs to the user who started it. */
public interface TransactionsApi {
    @POST
    @Status(Status.CREATED)
    @Operation(summary = "Starts a transaction and takes its snapshot")
    Transaction startTransaction();

    @GET
    @Path("{id}")
    @Operation(summary = "Tells what became of a transaction, also after a restart")
    Transaction readTransaction(@PathParam("id") UUID id);

    @POST
    @Path("{id}/commit")
    @Operation(summary = "Makes all of a transaction's writes visible and durable; may be repeated")
    Transaction commitTransaction(@PathParam("id") UUID id);

    @POST
    @Path("{id}/discard")
    @Operation(summary = "Undoes all of a transaction's writes; may be repeated")
    Transaction discardTransaction(@PathParam("id") UUID id);
}
