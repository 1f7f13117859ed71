package org.tektonik.contract.authority;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Download;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Authority records as MADS files. */
public interface MadsExporting {
    @GET
    @Path("authority-records/{id}/mads")
    @Produces("*/*")
    @Needs(right = Right.READ, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Exports one authority record as MADS")
    Download exportMads(@PathParam("id") UUID id);

    @GET
    @Path("authority-records/mads")
    @Produces("*/*")
    @Needs(right = Right.READ, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Exports all authority records as a MADS collection")
    Download exportMadsCollection();
}
