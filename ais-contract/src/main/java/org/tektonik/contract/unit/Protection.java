package org.tektonik.contract.unit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;

/**
 * Whether the public sees a unit today, and if not, why.
 *
 * @param contentOpen whether its content may be handed out to anyone
 * @param opensOn the day a hidden description becomes public by itself; absent if someone has to act first
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Protection(
        boolean descriptionOpen,
        boolean contentOpen,
        @Nullable LocalDate opensOn,
        List<Reason> reasons) {
    /** What keeps a description or its content from the public. */
    public enum Cause implements Worded {
        NOT_PUBLISHED,
        HOLD,
        PERIOD_RUNNING,
        END_UNKNOWN,
        PARENT_HIDDEN;

        @Override
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** One cause, with the unit on which an archivist would change it. */
    public record Reason(Cause cause, UUID unit, String explanation) {}
}
