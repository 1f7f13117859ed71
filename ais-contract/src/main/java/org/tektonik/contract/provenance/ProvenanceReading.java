package org.tektonik.contract.provenance;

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

/** Reading and finding provenances. The public knows one only through a unit that it sees. */
public interface ProvenanceReading {
    @GET
    @Path("provenances/{id}")
    @Needs(right = Right.READ, on = Subject.PROVENANCES)
    @Operation(summary = "Reads a provenance (readProvenance)")
    Provenance readProvenance(@PathParam("id") UUID id);

    @GET
    @Path("provenances")
    @Needs(right = Right.READ, on = Subject.PROVENANCES)
    @Operation(summary = "Finds provenances, in the order of their names (findProvenance)")
    Page<Provenance> findProvenances(@BeanParam ProvenanceQuery query, @BeanParam Paging paging);
}
