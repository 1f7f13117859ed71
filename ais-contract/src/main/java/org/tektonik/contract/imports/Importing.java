package org.tektonik.contract.imports;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.io.InputStream;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Download;
import org.tektonik.contract.Status;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Importing files. An import has a transaction of its own, unless it is started inside one. */
public interface Importing {
    @POST
    @Path("imports")
    @Status(Status.ACCEPTED)
    @Consumes("*/*")
    @Needs(right = Right.CREATE, on = Subject.UNITS)
    @Operation(summary = "Starts to import the file in the body; inside a transaction, answers when it has ended")
    ImportJob startImport(@BeanParam ImportOptions options, InputStream file);

    @GET
    @Path("imports/{id}")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Tells the progress and findings of one of the caller's imports")
    ImportJob readImport(@PathParam("id") UUID id);

    @GET
    @Path("imports/template")
    @Produces("*/*")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Hands out a blank delivery list, as xlsx or csv, with a header in de, fr, it or en")
    Download readImportTemplate(
            @QueryParam("format") @Nullable String format, @QueryParam("language") @Nullable String language);
}
