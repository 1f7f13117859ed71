package org.tektonik.domain.protection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.Unit;

/**
 * What a unit has from above and passes on to its children. This is the one place that works out from which day a
 * unit is public.
 *
 * @param file the topmost unit on the path that is not structure; absent for structure
 * @param fileYear the latest date anywhere in that file
 * @param runsFrom the year that periods run from: the file's, else the nearest one stated above it
 */
public record Lineage(
        List<UUID> path,
        @Nullable UUID file,
        LatestYear fileYear,
        LatestYear runsFrom,
        Closure closure,
        boolean held,
        boolean descriptionPublic,
        LocalDate publicFrom) {
    private static final LocalDate ALWAYS = LocalDate.MIN;
    private static final LocalDate NEVER = LocalDate.MAX;

    /** What the root has from above: only the archive's settings. */
    public static Lineage aboveRoot(ClosurePeriods periods) {
        return new Lineage(
                List.of(), null, LatestYear.NONE, LatestYear.NONE, Closure.standard(periods), false, false, ALWAYS);
    }

    /** The lineage of the last of the units, which lead from the root down to it. */
    public static Lineage along(List<PlacedUnit> units, ClosurePeriods periods) {
        Lineage lineage = aboveRoot(periods);
        for (PlacedUnit unit : units) {
            lineage = lineage.child(unit.facts(), unit.placement()::fileYear);
        }
        return lineage;
    }

    /** The lineage of a child. If it begins a file, it is asked for the latest date on or below it. */
    public Lineage child(Facts unit, Supplier<LatestYear> latestBelow) {
        boolean root = path.isEmpty();
        boolean structure = root || (file == null && unit.level().canBeStructure());
        boolean beginsFile = !structure && file == null;
        LatestYear year = beginsFile ? latestBelow.get() : fileYear;
        LatestYear start = (structure ? unit.latestYear() : year).orIfNone(runsFrom);

        AccessConditions stated = unit.conditions();
        Closure closed = closure.below(stated);
        boolean onHold = held || !Hold.in(stated).isEmpty();
        boolean shown = Objects.requireNonNullElse(stated.descriptionPublic(), descriptionPublic);

        LocalDate opens;
        if (root) {
            opens = ALWAYS;
        } else if (onHold || unit.status() != PublicationStatus.PUBLISHED) {
            opens = NEVER;
        } else {
            LocalDate byItself = structure || shown ? ALWAYS : Closure.dayAfter(closed.lastDay(start));
            opens = byItself.isAfter(publicFrom) ? byItself : publicFrom;
        }
        return new Lineage(
                extended(unit.id()), beginsFile ? unit.id() : file, year, start, closed, onHold, shown, opens);
    }

    /** What is stored with the unit, whose parent has the given stamp. */
    public Placement placement(long parentStamp) {
        return new Placement(
                path, stamp(), parentStamp, file, fileYear, closure.years(), closure.lastDay(runsFrom), publicFrom);
    }

    /** A digest of this lineage. It changes exactly when the unit's children must be derived again. */
    private long stamp() {
        Stamp stamp = new Stamp();
        path.forEach(stamp::add);
        return stamp.add(file)
                .add(fileYear.year())
                .add(runsFrom.year())
                .add(closure.periods().standard())
                .add(closure.periods().personalData())
                .add(closure.statedYears())
                .add(closure.raised())
                .add(closure.closedUntil())
                .add(closure.restated())
                .add(held)
                .add(descriptionPublic)
                .add(publicFrom)
                .value();
    }

    private List<UUID> extended(UUID id) {
        if (path.size() > Unit.MAX_DEPTH) {
            throw AisException.of(
                    ProblemType.TOO_LARGE,
                    "The tree would be more than %d levels deep. Choose a higher parent.".formatted(Unit.MAX_DEPTH));
        }
        List<UUID> longer = new ArrayList<>(path.size() + 1);
        longer.addAll(path);
        longer.add(id);
        return Collections.unmodifiableList(longer);
    }
}
