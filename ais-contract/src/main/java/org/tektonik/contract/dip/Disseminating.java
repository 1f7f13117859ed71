package org.tektonik.contract.dip;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Download;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Handing out stored content. */
public interface Disseminating {

    @POST
    @Path("dips")
    @Produces("application/zip")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(
            summary = "Builds a dissemination package, and records the hand-out",
            description = "Content that is not open to everyone needs the role protected.")
    Download createDip(DipOrder order);
}
