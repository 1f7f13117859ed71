package org.tektonik.contract.appraisal;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Versioned;

/** An appraisal, with the decisions that followed it. In JSON, the details stand at the top level. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Appraisal(
        UUID id,
        long version,
        @JsonUnwrapped AppraisalDetails details,
        @Nullable Approval approval,
        @Nullable Agreement submissionAgreement)
        implements Versioned {
    /** Who approved the appraisal, and when. */
    public record Approval(LocalDate date, String approvedBy) {}

    /** A concluded submission agreement. The document is an address. */
    public record Agreement(String document, LocalDate date, String concludedBy) {}
}
