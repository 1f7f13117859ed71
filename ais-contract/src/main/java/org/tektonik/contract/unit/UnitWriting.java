package org.tektonik.contract.unit;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Feed;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Patch;
import org.tektonik.contract.Status;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Creating and changing units. New units are drafts. */
public interface UnitWriting {
    @POST
    @Path("units")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.UNITS)
    @Operation(summary = "Creates a unit as the last child of its parent (createUoD)")
    Unit createUnit(NewUnit unit);

    @POST
    @Path("units/batch")
    @Status(Status.CREATED)
    @Consumes({Feed.MEDIA_TYPE, "*/*"})
    @Needs(right = Right.CREATE, on = Subject.UNITS)
    @Operation(
            summary =
                    "Creates units from JSON lines, all or none; a line may name the id of an earlier one as its parent")
    Batch createUnits(Feed<NewUnit> units);

    @PATCH
    @Path("units/{id}")
    @Consumes({Patch.MEDIA_TYPE, "application/json"})
    @Needs(right = Right.UPDATE, on = Subject.UNITS)
    @Operation(summary = "Changes a unit's description (updateUoD); links and the parent have calls of their own")
    Unit updateUnit(@PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch, Patch patch);
}
