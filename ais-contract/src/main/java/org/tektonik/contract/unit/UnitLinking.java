package org.tektonik.contract.unit;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.IdList;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Adding links to a unit: addAccession and its siblings. */
public interface UnitLinking {
    @POST
    @Path("units/{id}/{kind}")
    @Needs(right = Right.UPDATE, on = Subject.UNITS)
    @Operation(summary = "Links a unit to further objects; a link that exists is kept")
    Unit addLinks(@PathParam("id") UUID id, @PathParam("kind") LinkKind kind, IdList ids);
}
