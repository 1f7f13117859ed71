package org.tektonik.contract.description;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Values;

/**
 * How much there is, and of what (ISAD(G) 1.5).
 *
 * @param unit such as lfm, kg, m3, B, kB, MB, GB, TB or files; absent for a count of the medium
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Extent(
        @Nullable BigDecimal quantity,
        @Nullable String unit,
        @Nullable String medium,
        @Nullable String description) {
    private static final int MAX_DIGITS = 30;

    public Extent {
        unit = Values.text("unit", unit);
        medium = Values.text("medium", medium);
        description = Values.text("description", description);
        if (quantity != null) {
            quantity = plain("quantity", quantity);
        }
    }

    public static Extent of(String quantity, String unit) {
        return new Extent(new BigDecimal(quantity), unit, null, null);
    }

    /** One spelling for each number, so that 0.50 equals 0.5. */
    public static BigDecimal plain(String field, BigDecimal quantity) {
        BigDecimal bare = quantity.stripTrailingZeros();
        if (bare.signum() < 0 || bare.scale() > MAX_DIGITS || (long) bare.precision() - bare.scale() > MAX_DIGITS) {
            throw AisException.invalid(
                    field, "must not be negative, nor have more than 30 digits on either side of the point.");
        }
        return bare.scale() < 0 ? bare.setScale(0) : bare;
    }
}
