package org.tektonik.contract.unit;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;

/**
 * Where a unit is to stand.
 *
 * @param before the child of that parent to stand in front of; absent for the last place
 */
public record Move(UUID parentUnit, @Nullable UUID before) {
    public Move {
        parentUnit = Values.required("parentUnit", parentUnit);
    }
}
