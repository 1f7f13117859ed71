package org.tektonik.contract.container;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;
import org.tektonik.contract.Versioned;

/**
 * A container. In JSON, the details stand at the top level.
 *
 * @param collection whether it is a collection container (Sammelbehältnis), which stack management may dissolve
 * @param path the containers around this one, from the outermost in
 */
public record Container(
        UUID id,
        long version,
        @JsonUnwrapped ContainerDetails details,
        boolean collection,
        Placement effective,
        List<Enclosing> path)
        implements Versioned {

    public static final int MAX_DEPTH = 20;

    public Container {
        path = Values.list("path", path);
    }

    /**
     * Where a container stands and how much lies directly in it, counting only what the caller may see.
     *
     * @param location its own, else that of the nearest container around it
     * @param locationFrom the container around it that states the location; absent if it states its own
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Placement(
            @Nullable String location, @Nullable UUID locationFrom, long containerCount, long unitCount) {}

    /** Enough of a container around another to name it and link to it. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Enclosing(UUID id, @Nullable String label) {}

    /** What to call it: its label, else its number, its barcode or its id. */
    public String name() {
        return Objects.requireNonNullElseGet(details.name(), id::toString);
    }
}
