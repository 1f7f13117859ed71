package org.tektonik.contract.unit;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Reading and finding units. What the caller may not see does not exist here. */
public interface UnitReading {
    @GET
    @Path("units/root")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Reads the root of the archive (getRootUoD)")
    Unit readRootUnit();

    @GET
    @Path("units/{id}")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Reads a unit (readUoD)")
    Unit readUnit(@PathParam("id") UUID id);

    @GET
    @Path("units/{id}/children")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Lists a unit's children in their order")
    Page<Unit> readChildren(@PathParam("id") UUID id, @BeanParam Paging paging);

    @GET
    @Path("units")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Finds units by text and filters (findUoD)")
    Page<Unit> findUnits(@BeanParam UnitQuery query, @BeanParam Paging paging);

    @GET
    @Path("units/facets")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Counts the hits of a search by level, status, fonds and decade")
    Facets countFacets(@BeanParam UnitQuery query);

    @GET
    @Path("units/{id}/subtree")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Streams a unit and all below it, each before its children and siblings in order")
    Feed<TreeUnit> streamSubtree(@PathParam("id") UUID id, @QueryParam("depth") @Nullable Integer depth);

    @GET
    @Path("units/{id}/protection")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Tells whether a unit is public, why not, and when it opens")
    Protection readProtection(@PathParam("id") UUID id);
}
