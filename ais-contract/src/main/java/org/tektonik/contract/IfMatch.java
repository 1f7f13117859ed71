package org.tektonik.contract;

import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The version that a writer last saw. The write is refused if the object has moved on. */
@Schema(type = SchemaType.STRING, examples = "\"1\"")
public record IfMatch(long version) {
    public static final String HEADER = "If-Match";

    /** Passes if no version is expected. */
    public static void check(@Nullable IfMatch expected, long actual) {
        if (expected != null && expected.version != actual) {
            throw AisException.of(
                    ProblemType.STALE_VERSION,
                    "The object is now at version %d. Read it again, then repeat the change.".formatted(actual));
        }
    }

    @Override
    public String toString() {
        return "\"" + version + "\"";
    }
}
