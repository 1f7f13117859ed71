package org.tektonik.contract.provenance;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.UUID;
import org.tektonik.contract.Values;
import org.tektonik.contract.Versioned;

/** A creator of records, with what it has delivered. In JSON, the details stand at the top level. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Provenance(
        UUID id,
        long version,
        @JsonUnwrapped ProvenanceDetails details,
        List<UUID> associatedAccession,
        List<UUID> associatedAppraisal)
        implements Versioned {
    public Provenance {
        associatedAccession = Values.list("associatedAccession", associatedAccession);
        associatedAppraisal = Values.list("associatedAppraisal", associatedAppraisal);
    }
}
