package org.tektonik.contract.unit;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** What only an archivist does: arranging the tree, removing links, and deciding what is published. */
public interface UnitArranging {
    @DELETE
    @Path("units/{id}/{kind}/{target}")
    @Needs(right = Right.UPDATE, on = Subject.UNITS)
    @Operation(summary = "Removes one link")
    void removeLink(@PathParam("id") UUID id, @PathParam("kind") LinkKind kind, @PathParam("target") UUID target);

    @POST
    @Path("units/{id}/move")
    @Needs(right = Right.UPDATE, on = Subject.UNITS)
    @Operation(summary = "Moves a subtree to another parent, or to another place among its siblings")
    Unit moveUnit(@PathParam("id") UUID id, Move move);

    @POST
    @Path("units/{id}/renumber")
    @Needs(right = Right.UPDATE, on = Subject.UNITS)
    @Operation(summary = "Gives a subtree new reference codes, in its order")
    SubtreeChange renumber(@PathParam("id") UUID id, Renumbering renumbering);

    @POST
    @Path("units/{id}/release")
    @Needs(right = Right.UPDATE, on = Subject.UNITS)
    @Operation(summary = "Releases the drafts of a subtree for publication")
    SubtreeChange release(@PathParam("id") UUID id);

    @POST
    @Path("units/{id}/publish")
    @Needs(right = Right.UPDATE, on = Subject.UNITS)
    @Operation(summary = "Publishes the released units of a subtree; drafts stay drafts")
    SubtreeChange publish(@PathParam("id") UUID id);

    @GET
    @Path("units/{id}/publication-preview")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Counts what publishing a subtree would make public, and changes nothing")
    SubtreeChange previewPublication(@PathParam("id") UUID id);

    @POST
    @Path("units/{id}/withdraw")
    @Needs(right = Right.UPDATE, on = Subject.UNITS)
    @Operation(summary = "Takes the published units of a subtree back to released")
    SubtreeChange withdraw(@PathParam("id") UUID id);
}
