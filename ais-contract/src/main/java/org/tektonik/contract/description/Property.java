package org.tektonik.contract.description;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;

/** A key and value that have no home in ISAD(G), possibly with further ones inside (xIsadg's mdWrap). */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Property(String key, @Nullable String value, List<Property> properties) {
    public Property {
        key = Values.requiredText("key", key);
        value = Values.text("value", value);
        properties = Values.list("properties", properties);
    }

    public static Property of(String key, @Nullable String value) {
        return new Property(key, value, List.of());
    }
}
