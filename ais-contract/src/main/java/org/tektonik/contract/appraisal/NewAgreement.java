package org.tektonik.contract.appraisal;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Days;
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
        Days.check("date", date);
    }
}
