package org.tektonik.contract.report;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Download;
import org.tektonik.contract.Page;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Running named reports. Each is read from one snapshot and written while it is read. */
public interface Reporting {

    /** A report that can be run. */
    record Offer(ReportName name, String summary) {}

    @GET
    @Path("reports")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Lists the named reports")
    Page<Offer> listReports();

    @GET
    @Path("reports/{name}")
    @Produces("*/*")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Runs a named report as JSON, CSV or XLSX")
    Download runReport(@PathParam("name") ReportName name, @BeanParam ReportOptions options);
}
