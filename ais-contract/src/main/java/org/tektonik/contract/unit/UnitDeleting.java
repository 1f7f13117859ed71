package org.tektonik.contract.unit;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Deleting units. They stay in the history. */
public interface UnitDeleting {
    @DELETE
    @Path("units/{id}")
    @Needs(right = Right.DELETE, on = Subject.UNITS)
    @Operation(summary = "Deletes a unit that has no children, loans or stored content")
    void deleteUnit(@PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch);
}
