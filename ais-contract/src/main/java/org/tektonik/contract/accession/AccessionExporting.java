package org.tektonik.contract.accession;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Download;
import org.tektonik.contract.report.ReportFormat;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Accessions as tables, for staff. */
public interface AccessionExporting {
    @GET
    @Path("accessions/{id}/export")
    @Produces("*/*")
    @Needs(right = Right.READ, on = Subject.ACCESSIONS)
    @Operation(summary = "Exports an accession as a table of attributes and values, by default as CSV (export)")
    Download exportAccession(@PathParam("id") UUID id, @QueryParam("format") @Nullable ReportFormat format);
}
