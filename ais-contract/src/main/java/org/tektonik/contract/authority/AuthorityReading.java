package org.tektonik.contract.authority;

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

/** Reading and finding authority records. The public knows one only through a unit that it sees. */
public interface AuthorityReading {
    @GET
    @Path("authority-records/{id}")
    @Needs(right = Right.READ, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Reads an authority record, or the one it was merged into (readAuthorityRecord)")
    AuthorityRecord readAuthorityRecord(@PathParam("id") UUID id);

    @GET
    @Path("authority-records")
    @Needs(right = Right.READ, on = Subject.AUTHORITY_RECORDS)
    @Operation(summary = "Finds authority records, in the order of their names (findAuthorityRecord)")
    Page<AuthorityRecord> findAuthorityRecords(@BeanParam AuthorityQuery query, @BeanParam Paging paging);
}
