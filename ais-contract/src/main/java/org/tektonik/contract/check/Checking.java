package org.tektonik.contract.check;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** What {@code ais check} does. */
public interface Checking {
    @POST
    @Path("checks")
    @Needs(right = Right.READ, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Verifies the tree, all derived data and the fixity of stored packages")
    CheckReport check();
}
