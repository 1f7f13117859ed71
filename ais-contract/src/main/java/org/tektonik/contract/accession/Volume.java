package org.tektonik.contract.accession;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;
import org.tektonik.contract.description.Extent;

/** The size of an accession (§5.2.13). The scalar may have decimals, as half a running metre does. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Volume(
        @Nullable String title,
        @Nullable String description,
        @Nullable BigDecimal scalar,
        @Nullable String unit) {
    public Volume {
        title = Values.text("title", title);
        description = Values.text("description", description);
        unit = Values.text("unit", unit);
        scalar = scalar == null ? null : Extent.plain("scalar", scalar);
    }

    public static Volume of(String scalar, String unit) {
        return new Volume(null, null, new BigDecimal(scalar), unit);
    }
}
