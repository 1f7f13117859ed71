package org.tektonik.contract.unit;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Description;

/**
 * A unit in a stream, with only what was stated for it.
 *
 * @param depth 0 for the unit at the top of the stream
 */
@Schema(description = "A unit in a stream, with only what was stated for it.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TreeUnit(
        UUID id,
        long version,
        @Nullable UUID parentUnit,
        int depth,
        @JsonUnwrapped Description description,
        @JsonUnwrapped Links links,
        PublicationStatus publicationStatus) {}
