package org.tektonik.contract.aip;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** The record of fixity audits. */
public interface AuditReading {

    @GET
    @Path("packages/{id}/audits")
    @Needs(right = Right.READ, on = Subject.PRESERVATIONS)
    @Operation(summary = "Lists the fixity audits of a package, oldest first")
    Page<FixityAudit> readAudits(@PathParam("id") UUID id, @BeanParam Paging paging);

    @GET
    @Path("packages/damaged")
    @Needs(right = Right.READ, on = Subject.PRESERVATIONS)
    @Operation(summary = "Reports each package whose latest audit found damage, with the files and their units")
    Page<FixityAudit> findDamage(@BeanParam Paging paging);
}
