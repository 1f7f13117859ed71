package org.tektonik.contract.export;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Download;
import org.tektonik.contract.Status;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** The whole archive as one zip of open files, without its users (§6.4.7). */
public interface ArchiveExchanging {
    @GET
    @Path("archive")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(
            summary =
                    "Exports every object and link from one snapshot, with the packages unless they are to be held elsewhere")
    Download exportArchive(@QueryParam("packages") @Nullable PackageTravel packages);

    @POST
    @Path("archive")
    @Status(Status.CREATED)
    @Consumes("*/*")
    @Needs(right = Right.CREATE, on = Subject.UNITS)
    @Operation(summary = "Imports such an export into an empty archive, whole or not at all")
    ArchiveManifest importArchive(InputStream zip);
}
