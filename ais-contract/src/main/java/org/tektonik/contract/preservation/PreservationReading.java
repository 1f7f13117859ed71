package org.tektonik.contract.preservation;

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

/** Reading and finding preservation measures. */
public interface PreservationReading {

    @GET
    @Path("preservations/{id}")
    @Needs(right = Right.READ, on = Subject.PRESERVATIONS)
    @Operation(summary = "Reads a preservation measure (readPreservation)")
    Preservation readPreservation(@PathParam("id") UUID id);

    @GET
    @Path("preservations")
    @Needs(right = Right.READ, on = Subject.PRESERVATIONS)
    @Operation(summary = "Finds preservation measures, the newest first (findPreservation)")
    Page<Preservation> findPreservations(@BeanParam PreservationQuery query, @BeanParam Paging paging);
}
