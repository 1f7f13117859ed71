package org.tektonik.contract.description;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Values;

/**
 * A kind of content (ISAD(G) 3.1), such as text, image, audio, video or structured_data.
 *
 * @param count how many files are of this form; absent counts as one
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Form(String name, @Nullable Integer count) {
    public Form {
        name = Values.requiredText("name", name);
        if (count != null && count < 1) {
            throw AisException.invalid("count", "must be at least 1.");
        }
    }
}
