package org.tektonik.contract.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;
import org.tektonik.contract.right.Subject;

/**
 * One step in an object's history.
 *
 * @param version the version that this step made
 * @param user absent, like {@code at}, while the transaction is still open
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Change(
        UUID object,
        Subject subject,
        long version,
        Action action,
        @Nullable String user,
        @Nullable Instant at,
        UUID transaction,
        List<Value> values) {
    /** What happened to the object. */
    public enum Action implements Worded {
        CREATED,
        CHANGED,
        DELETED;

        @Override
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One attribute's value before and after, as it stands in JSON. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Value(
            String attribute,
            @Nullable Object oldValue,
            @Nullable Object newValue) {}
}
