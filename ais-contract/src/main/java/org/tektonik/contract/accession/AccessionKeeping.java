package org.tektonik.contract.accession;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Status;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Opening and deleting accessions. */
public interface AccessionKeeping {
    @POST
    @Path("accessions")
    @Status(Status.CREATED)
    @Needs(right = Right.CREATE, on = Subject.ACCESSIONS)
    @Operation(summary = "Opens an accession, numbered YYYY-n unless a number is given")
    Accession createAccession(AccessionDetails details);

    @DELETE
    @Path("accessions/{id}")
    @Needs(right = Right.DELETE, on = Subject.ACCESSIONS)
    @Operation(summary = "Deletes an accession that no unit refers to")
    void deleteAccession(@PathParam("id") UUID id, @HeaderParam(IfMatch.HEADER) @Nullable IfMatch ifMatch);
}
