package org.tektonik.contract.authority;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.tektonik.contract.Values;
import org.tektonik.contract.Versioned;

/**
 * An authority record, whose details always have type, name and MADS. In JSON, they stand at the top level.
 *
 * @param formerIds the records that were merged into this one, whose ids now lead here; not public
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record AuthorityRecord(
        UUID id, long version, @JsonUnwrapped AuthorityDetails details, List<UUID> formerIds) implements Versioned {
    public AuthorityRecord {
        formerIds = Values.list("formerIds", formerIds);
    }

    public String heading() {
        return Objects.requireNonNull(details.name());
    }

    public AuthorityType kind() {
        return Objects.requireNonNull(details.type());
    }

    public String xml() {
        return Objects.requireNonNull(details.mads());
    }
}
