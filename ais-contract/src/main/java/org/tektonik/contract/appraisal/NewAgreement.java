package org.tektonik.contract.appraisal;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Spans;
import org.tektonik.contract.Values;

/**
 * A submission agreement to conclude.
 *
 * @param document the address of the signed text
 * @param date today if absent
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record NewAgreement(String document, @Nullable LocalDate date) {
    public NewAgreement {
        document = Values.requiredText("document", document);
        date = Spans.day("date", date);
    }
}
