package org.tektonik.contract.unit;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;
import org.tektonik.contract.description.Description;

/**
 * A unit to create.
 *
 * @param id chosen by the server if absent; give one to name this unit as a parent later in the same batch
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record NewUnit(
        @Nullable UUID id,
        UUID parentUnit,
        @JsonUnwrapped Description description,
        @JsonUnwrapped Links links) {
    public NewUnit {
        parentUnit = Values.required("parentUnit", parentUnit);
    }

    public static NewUnit under(UUID parentUnit, Description description) {
        return new NewUnit(null, parentUnit, description, Links.NONE);
    }
}
