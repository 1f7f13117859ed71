package org.tektonik.contract.export;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Download;
import org.tektonik.contract.Page;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Writing a subtree in an exchange format. What the caller may not see is left out. */
public interface UnitExporting {
    /** The name under which a bundle holds its losses, as a JSON array. */
    String LOSSES_FILE = "losses.json";

    @GET
    @Path("units/{id}/export")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(
            summary =
                    "Exports a unit and all below it as xisadg, xisadg-2.1, xisadg-2.0, xisadg-1.6, ead2002, ead3, csv, xlsx or rico")
    Download exportSubtree(@PathParam("id") UUID id, @QueryParam("format") @Nullable String format);

    @GET
    @Path("units/{id}/export/losses")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Tells what an export in that format cannot carry; takes as long as the export")
    Page<Loss> findExportLosses(@PathParam("id") UUID id, @QueryParam("format") @Nullable String format);

    @GET
    @Path("units/{id}/export/bundle")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Exports in one pass an uncompressed zip that holds the file and, after it, losses.json")
    Download exportBundle(@PathParam("id") UUID id, @QueryParam("format") @Nullable String format);
}
