package org.tektonik.contract.unit;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** A unit's history, for staff. */
public interface UnitHistory {
    @GET
    @Path("units/{id}/history")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Lists the changes to a unit, a deleted one too, oldest first")
    Page<Change> readUnitHistory(@PathParam("id") UUID id, @BeanParam Paging paging);
}
