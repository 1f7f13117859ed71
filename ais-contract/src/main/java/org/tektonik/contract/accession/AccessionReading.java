package org.tektonik.contract.accession;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Reading and finding accessions. The public knows one only through a unit that it sees. */
public interface AccessionReading {
    @GET
    @Path("accessions/{id}")
    @Needs(right = Right.READ, on = Subject.ACCESSIONS)
    @Operation(summary = "Reads an accession (readAccession)")
    Accession readAccession(@PathParam("id") UUID id);

    @GET
    @Path("accessions")
    @Needs(right = Right.READ, on = Subject.ACCESSIONS)
    @Operation(summary = "Finds accessions, in the order of their numbers (findAccession)")
    Page<Accession> findAccessions(@BeanParam AccessionQuery query, @BeanParam Paging paging);

    default Optional<Accession> accessionNumbered(String referenceNumber) {
        return findAccessions(AccessionQuery.numbered(referenceNumber), Paging.first(1)).items().stream()
                .findFirst();
    }
}
