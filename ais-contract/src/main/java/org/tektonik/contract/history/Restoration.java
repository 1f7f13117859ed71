package org.tektonik.contract.history;

import org.tektonik.contract.AisException;

/** The earlier version whose stated attributes an object is to have again. Restoring makes a new version. */
public record Restoration(long version) {
    public Restoration {
        if (version < 1) {
            throw AisException.invalid("version", "must be 1 or more.");
        }
    }
}
