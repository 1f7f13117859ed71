package org.tektonik.domain.aggregation;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Values;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.Form;

/** The part of a description that counts toward the units above. */
public record Holding(
        List<DateRange> dates,
        List<Extent> extentMedium,
        List<Form> form,
        @Nullable AccessConditions accessConditions,
        @Nullable String physicalTechnical) {
    private static final int MAX_DIGITS = 18;

    public Holding {
        dates = Values.list("dates", dates);
        extentMedium = Values.list("extentMedium", extentMedium);
        form = Values.list("form", form);
    }

    /** Keeps quantities so far within what an extent can hold that no sum or conversion of them passes it. */
    public void checkSummable() {
        for (Extent extent : extentMedium) {
            BigDecimal quantity = extent.quantity();
            if (quantity != null
                    && (quantity.scale() > MAX_DIGITS || quantity.precision() - quantity.scale() > MAX_DIGITS)) {
                throw AisException.invalid(
                        "extentMedium",
                        "must not have more than " + MAX_DIGITS + " digits on either side of the point.");
            }
        }
    }

    public static Holding of(Description stated) {
        return new Holding(
                stated.dates(),
                stated.extentMedium(),
                stated.form(),
                stated.accessConditions(),
                stated.physicalTechnical());
    }
}
