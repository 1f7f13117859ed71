package org.tektonik.domain.protection;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Description;

/** Who is looking, and on which day. This alone decides what they are shown. */
public record Audience(boolean staff, LocalDate today) {
    public static Audience staff(LocalDate today) {
        return new Audience(true, today);
    }

    public static Audience everyone(LocalDate today) {
        return new Audience(false, today);
    }

    /** A unit exists for this audience if it is public from this day or earlier. Queries bind it as {@code :horizon}. */
    public LocalDate horizon() {
        return staff ? LocalDate.MAX : today;
    }

    public boolean sees(LocalDate publicFrom) {
        return !publicFrom.isAfter(horizon());
    }

    /** A value that is never public, such as a staff member's name. */
    public <T> @Nullable T internal(@Nullable T value) {
        return staff ? value : null;
    }

    /** The description of a visible unit, without the parts that are never public. */
    public Description shown(Description stated) {
        if (staff) {
            return stated;
        }
        return stated.toBuilder()
                .archivistsNote(null)
                .internalText(List.of())
                .metadataWrapper(List.of())
                .xmlData(List.of())
                .build();
    }
}
