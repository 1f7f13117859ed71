package org.tektonik.contract.container;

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

/** Reading and finding containers. For the public, one exists only if a public unit lies somewhere in it. */
public interface ContainerReading {

    @GET
    @Path("containers/{id}")
    @Needs(right = Right.READ, on = Subject.CONTAINERS)
    @Operation(summary = "Reads a container (readContainer)")
    Container readContainer(@PathParam("id") UUID id);

    @GET
    @Path("containers")
    @Needs(right = Right.READ, on = Subject.CONTAINERS)
    @Operation(summary = "Finds containers, in the natural order of their labels (findContainer)")
    Page<Container> findContainers(@BeanParam ContainerQuery query, @BeanParam Paging paging);

    @GET
    @Path("containers/{id}/units")
    @Needs(right = Right.READ, on = Subject.CONTAINERS)
    @Operation(summary = "Lists the units that lie directly in a container, by reference code")
    Page<ShelvedUnit> readShelvedUnits(@PathParam("id") UUID id, @BeanParam Paging paging);
}
