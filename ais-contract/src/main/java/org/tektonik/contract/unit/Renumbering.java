package org.tektonik.contract.unit;

import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;

/**
 * New reference codes for a subtree.
 *
 * @param referenceCode the code of the top unit; absent to keep the one it has
 * @param numbering hierarchical if absent
 */
public record Renumbering(
        @Nullable String referenceCode, @Nullable Numbering numbering) {
    public Renumbering {
        referenceCode = Values.text("referenceCode", referenceCode);
    }
}
