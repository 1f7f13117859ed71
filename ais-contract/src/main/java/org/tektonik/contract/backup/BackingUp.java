package org.tektonik.contract.backup;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Download;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** A backup holds every user's token digests, which is why it stands in the users' column of the CRUD table. */
public interface BackingUp {
    @GET
    @Path("backup")
    @Needs(right = Right.READ, on = Subject.SYSTEM_USERS)
    @Operation(summary = "Streams a backup of everything, from one snapshot; unzipped, it is what `ais restore` reads")
    Download streamBackup();
}
