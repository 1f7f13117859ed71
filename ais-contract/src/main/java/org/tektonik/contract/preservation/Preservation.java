package org.tektonik.contract.preservation;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.UUID;
import org.tektonik.contract.Versioned;

/** A preservation measure. In JSON, the details stand at the top level. */
public record Preservation(
        UUID id, long version, @JsonUnwrapped PreservationDetails details) implements Versioned {}
