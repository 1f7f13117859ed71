package org.tektonik.contract.unit;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Going back to an earlier version of a unit. */
public interface UnitRestoring {
    @POST
    @Path("units/{id}/restore")
    @Needs(right = Right.UPDATE, on = Subject.UNITS)
    @Operation(summary = "Gives a unit the description of an earlier version; a deleted unit comes back as a draft")
    Unit restoreUnit(@PathParam("id") UUID id, Restoration restoration);
}
