package org.tektonik.contract;

import java.util.UUID;

/** An object whose version is sent as its {@code ETag}. The version rises with each change to what was stated. */
public interface Versioned {
    UUID id();

    long version();

    default IfMatch unchanged() {
        return new IfMatch(version());
    }
}
