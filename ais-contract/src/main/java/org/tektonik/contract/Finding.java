package org.tektonik.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Something that a check found in a file. The code names the rule and does not change between releases. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Finding(
        Severity severity,
        String code,
        String message,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable String element) {
    /** An error refuses the file, and a warning does not. */
    public enum Severity {
        @JsonProperty("error")
        ERROR,
        @JsonProperty("warning")
        WARNING
    }

    /** One line for people: {@code metadata.xml:7: error: message [code]}. */
    public String describe() {
        String place = (file == null ? "" : file + ":") + (line == null ? "" : line + ":");
        return "%s %s: %s [%s]"
                .formatted(place, severity.name().toLowerCase(Locale.ROOT), message, code)
                .strip();
    }
}
