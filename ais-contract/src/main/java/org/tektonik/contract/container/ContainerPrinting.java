package org.tektonik.contract.container;

import jakarta.ws.rs.BeanParam;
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

/** Containers on paper and in spreadsheets. */
public interface ContainerPrinting {

    int MAX_LABELS = 1000;

    @GET
    @Path("containers/labels")
    @Produces("application/pdf")
    @Needs(right = Right.READ, on = Subject.CONTAINERS)
    @Operation(summary = "Prints A4 sheets with a label for each container found, at most " + MAX_LABELS)
    Download printLabels(@BeanParam ContainerQuery query);

    @GET
    @Path("containers/{id}/label")
    @Produces("application/pdf")
    @Needs(right = Right.READ, on = Subject.CONTAINERS)
    @Operation(summary = "Prints the label of one container")
    Download printLabel(@PathParam("id") UUID id);

    @GET
    @Path("containers/export")
    @Produces("*/*")
    @Needs(right = Right.READ, on = Subject.CONTAINERS)
    @Operation(summary = "Exports the containers found as a table, by default as CSV")
    Download exportContainers(@BeanParam ContainerQuery query, @QueryParam("format") @Nullable ReportFormat format);
}
