package org.tektonik.contract.harvest;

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

/** What OAI-PMH rests on. To miss nothing, take a moment before each harvest, and start the next one from it. */
public interface Harvesting {
    @GET
    @Path("harvest/moment")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Gives the present time, once the commits that are under way have ended")
    Moment takeHarvestMoment();

    @GET
    @Path("harvest/units")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Lists changed units, then those that are no longer public; the total counts one page")
    Page<Harvested> harvestUnits(@BeanParam HarvestQuery query, @BeanParam Paging paging);

    @GET
    @Path("harvest/units/{id}")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Reads one unit as a harvest lists it")
    Harvested harvestUnit(@PathParam("id") UUID id);
}
