package org.tektonik.contract.dip;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** The record of who got which DIP. It names readers, so the Access API does not offer it. */
public interface HandOutReading {

    @GET
    @Path("hand-outs")
    @Needs(right = Right.READ, on = Subject.LOANS)
    @Operation(summary = "Lists the DIPs that were handed out, oldest first, or those with files of a unit")
    Page<HandOut> findHandOuts(@QueryParam("unit") @Nullable UUID unit, @BeanParam Paging paging);
}
