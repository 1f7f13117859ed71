package org.tektonik.contract.history;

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

/** The history of an object of any class, for the API that reads them all. */
public interface HistoryReading {
    @GET
    @Path("history/{id}")
    @Needs(right = Right.READ, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Lists the changes to any object, a deleted one too, oldest first")
    Page<Change> readHistory(@PathParam("id") UUID id, @BeanParam Paging paging);
}
