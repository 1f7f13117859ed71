package org.tektonik.contract.description;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;

/** Where a unit's file or its technical metadata lies: a URL, path or XPointer, with the name it is known by. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DataLocator(String location, @Nullable String name) {
    public DataLocator {
        location = Values.requiredText("location", location);
        name = Values.text("name", name);
    }
}
