package org.tektonik.contract.accession;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Days;
import org.tektonik.contract.Values;

/**
 * A step to record.
 *
 * @param date today if absent
 * @param note such as the reason for turning a delivery back
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StatusChange(
        AccessionStatus status,
        @Nullable LocalDate date,
        @Nullable String note) {
    public StatusChange {
        status = Values.required("status", status);
        Days.check("date", date);
        note = Values.text("note", note);
    }

    public static StatusChange to(AccessionStatus status) {
        return new StatusChange(status, null, null);
    }

    public StatusChange because(String note) {
        return new StatusChange(status, date, note);
    }
}
