package org.tektonik.contract.aip;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Subject;

/** Reading the register of packages. No operation hands out a stored file as it lies; only a DIP carries content. */
public interface AipReading {

    @GET
    @Path("packages")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Lists the stored packages, oldest first, or the current ones of a unit")
    Page<Aip> findPackages(@QueryParam("unit") @Nullable UUID unit, @BeanParam Paging paging);

    @GET
    @Path("packages/{id}")
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Reads a package's entry in the register")
    Aip readPackage(@PathParam("id") UUID id);

    @GET
    @Path("packages/{id}/files")
    @Produces(Feed.MEDIA_TYPE)
    @Needs(right = Right.READ, on = Subject.UNITS)
    @Operation(summary = "Lists a package's files with size, checksum, format and units")
    Feed<AipFile> streamPackageFiles(@PathParam("id") UUID id);
}
