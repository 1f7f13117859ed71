package org.tektonik.persistence.unit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.domain.aggregation.Holding;
import org.tektonik.domain.aggregation.Totals;
import org.tektonik.domain.protection.ClosurePeriods;
import org.tektonik.domain.protection.Facts;
import org.tektonik.domain.protection.LatestYear;
import org.tektonik.domain.protection.Lineage;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.domain.protection.Placement;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Work;

/** New drafts that are written together, with one {@code COPY} for each table. A parent comes before its children. */
final class NewBatch {
    static final long NO_LINE = 0;

    private static final UUID HIGHEST_ID = new UUID(-1, -1);

    /** A unit, and the number of the line that it came in. */
    record Line(long number, UUID id, NewUnit unit, Stated stated) {
        AisException refusal(AisException cause) {
            return number == NO_LINE
                    ? cause
                    : AisException.of(cause.problem().withDetail("Line " + number + ": " + cause.getMessage()));
        }
    }

    /** A unit that children are added to. */
    private static final class Parent {
        private final Lineage lineage;
        private final long stamp;
        private long lastPosition;

        Parent(Lineage lineage, long stamp, long lastPosition) {
            this.lineage = lineage;
            this.stamp = stamp;
            this.lastPosition = lastPosition;
        }
    }

    private final Work work;
    private final List<Line> lines;
    private final Map<UUID, Parent> parents = new HashMap<>();

    /** For each line and each parent, the latest date that the batch has on or below it. */
    private final Map<UUID, LatestYear> latestYears = new HashMap<>();

    NewBatch(Work work, List<Line> lines) {
        this.work = work;
        this.lines = lines;
        for (int i = lines.size() - 1; i >= 0; i--) {
            Line line = lines.get(i);
            LatestYear year = latestYears.merge(
                    line.id(), new LatestYear(line.stated().keys().latestYear()), LatestYear::orLater);
            latestYears.merge(line.unit().parentUnit(), year, LatestYear::orLater);
        }
    }

    /** An id is never used twice, not even that of a deleted object, which its history keeps. */
    void checkIds() {
        List<UUID> chosen = lines.stream()
                .map(line -> line.unit().id())
                .filter(Objects::nonNull)
                .toList();
        if (chosen.isEmpty()) {
            return;
        }
        Set<UUID> taken = work.sql()
                .createQuery(
                        "SELECT id FROM (SELECT id FROM unit UNION ALL SELECT object FROM history) known WHERE id = ANY(:ids)")
                .bindArray("ids", UUID.class, chosen)
                .mapTo(UUID.class)
                .collect(Collectors.toCollection(HashSet::new));
        for (Line line : lines) {
            if (!taken.add(line.id())
                    || line.id().equals(HIGHEST_ID)
                    || line.id().equals(Cursor.START.id())) {
                throw line.refusal(AisException.of(Problem.of(
                                ProblemType.RULE_VIOLATION,
                                "The id " + line.id() + " is taken. Choose another, or leave it out.")
                        .at("id")));
            }
        }
    }

    /** Gives the stored files that now have a later date in them, and so must be derived again. */
    Set<UUID> write(long version) {
        loadParents();
        Set<UUID> grownFiles = grownFiles();
        List<NewRow> rows = new ArrayList<>();
        Map<UUID, Links> links = new LinkedHashMap<>();
        for (Line line : lines) {
            try {
                rows.add(place(line, version));
            } catch (AisException cause) {
                throw line.refusal(cause);
            }
            links.put(line.id(), line.unit().links());
        }
        NewRow.write(work, rows);
        new UnitLinks(work).copy(links);
        new UnitTotals(work).store(totals(rows));
        new StaleTotals(work)
                .markAbove(rows.stream()
                        .filter(row -> !links.containsKey(row.parent()))
                        .map(NewRow::place));
        return grownFiles;
    }

    /** The parents that are not in the batch themselves. */
    private void loadParents() {
        Set<UUID> wanted =
                lines.stream().map(line -> line.unit().parentUnit()).collect(Collectors.toCollection(HashSet::new));
        lines.forEach(line -> wanted.remove(line.id()));
        UnitRows units = new UnitRows(work);
        ClosurePeriods periods = units.periods();
        Positions positions = new Positions(work);
        for (List<PlacedUnit> chain : units.chains(wanted)) {
            PlacedUnit parent = chain.get(chain.size() - 1);
            parents.put(
                    parent.id(),
                    new Parent(Lineage.along(chain, periods), parent.placement().stamp(), positions.last(parent.id())));
        }
    }

    private Set<UUID> grownFiles() {
        Set<UUID> grown = new HashSet<>();
        parents.forEach((id, parent) -> {
            LatestYear year = parent.lineage.fileYear();
            if (parent.lineage.file() != null
                    && !year.orLater(latestYears.getOrDefault(id, year)).equals(year)) {
                grown.add(parent.lineage.file());
            }
        });
        return grown;
    }

    private NewRow place(Line line, long version) {
        NewUnit unit = line.unit();
        Parent parent = parents.get(unit.parentUnit());
        if (parent == null) {
            throw AisException.invalid(
                    "parentUnit",
                    "names " + unit.parentUnit() + ", which does not exist. A parent must come before its children.");
        }
        Holding.of(unit.description()).checkSummable();
        Facts facts = Facts.of(line.id(), unit.description(), PublicationStatus.DRAFT);
        Lineage lineage = parent.lineage.child(facts, () -> latestYears.getOrDefault(line.id(), LatestYear.NONE));
        Placement placement = lineage.placement(parent.stamp);
        parents.put(line.id(), new Parent(lineage, placement.stamp(), 0));
        return new NewRow(
                line.id(),
                version,
                work.transaction(),
                unit.parentUnit(),
                BigDecimal.valueOf(++parent.lastPosition),
                facts.status(),
                line.stated(),
                placement);
    }

    /** The totals of the batch's own inner units. Adding them up here spares reading a whole import again. */
    private Map<UUID, Totals> totals(List<NewRow> rows) {
        Map<UUID, Totals> below = new HashMap<>();
        Map<UUID, Totals> complete = new HashMap<>();
        for (int i = rows.size() - 1; i >= 0; i--) {
            NewRow row = rows.get(i);
            Totals its = below.getOrDefault(row.id(), Totals.EMPTY);
            if (below.containsKey(row.id())) {
                complete.put(row.id(), its);
            }
            below.put(
                    row.parent(),
                    below.getOrDefault(row.parent(), Totals.EMPTY)
                            .plus(
                                    Holding.of(row.stated().description()),
                                    row.place().countedYears(),
                                    row.place().publicFrom(),
                                    its,
                                    work.audience().today()));
        }
        return complete;
    }
}
