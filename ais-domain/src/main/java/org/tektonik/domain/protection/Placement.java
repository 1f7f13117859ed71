package org.tektonik.domain.protection;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is derived from above and stored with a unit, so that no query has to walk the tree.
 *
 * @param path from the root to the unit itself
 * @param parentStamp the parent's stamp when this was derived; the database refuses any but its present one
 * @param file absent for structure
 * @param protectedUntil the period's last day, {@link Closure#NEVER_CLOSED} or {@link Closure#FOREVER}
 */
public record Placement(
        List<UUID> path,
        long stamp,
        long parentStamp,
        @Nullable UUID file,
        LatestYear fileYear,
        int closureYears,
        LocalDate protectedUntil,
        LocalDate publicFrom) {
    public boolean isStructure() {
        return file == null;
    }

    /** The period that counts toward the totals above; none for structure, which no period hides. */
    public @Nullable Integer countedYears() {
        return isStructure() ? null : closureYears;
    }

    public List<UUID> ancestors() {
        return path.subList(0, path.size() - 1);
    }

    public boolean opensSoonerThan(Placement other) {
        return publicFrom.isBefore(other.publicFrom)
                || protectedUntil.isBefore(other.protectedUntil)
                || (isStructure() && !other.isStructure());
    }

    /** Whether the unit counts toward the totals above it as it did with the other placement. */
    public boolean countsLike(Placement other) {
        return publicFrom.equals(other.publicFrom) && Objects.equals(countedYears(), other.countedYears());
    }
}
