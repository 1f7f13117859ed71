package org.tektonik.persistence.unit;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.domain.protection.Facts;
import org.tektonik.domain.protection.LatestYear;
import org.tektonik.domain.protection.Lineage;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.domain.protection.Placement;
import org.tektonik.domain.unit.PublicationStep;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.Work;

/** Works out afresh what a subtree's units have from above, in one pass and with only one path in memory. */
final class Derivation {
    static final int FETCH_SIZE = 2000;

    /** One unit, as it is stored and as it should be. */
    record Derived(
            UUID id, PublicationStatus storedStatus, PublicationStatus status, Placement stored, Placement placement) {
        boolean differs() {
            return status != storedStatus || !placement.equals(stored);
        }

        /** Absent if the unit stays where it is. A path is most of what has to be sent of a row. */
        @Nullable
        List<UUID> newPath() {
            return placement.path().equals(stored.path()) ? null : placement.path();
        }
    }

    private record Parent(UUID id, Lineage lineage, long stamp) {}

    private final Work work;
    private final PlacedUnit top;
    private final Parent above;
    private final boolean trustFileYears;

    /** With trust, a file below the top keeps its stored latest year, as it must if nothing in it has changed. */
    Derivation(Work work, PlacedUnit top, boolean trustFileYears) {
        this.work = work;
        this.top = top;
        this.above = parentOf(top, new UnitRows(work));
        this.trustFileYears = trustFileYears;
    }

    /** Whether the top alone has the placement that it should have. */
    boolean topIsRight() {
        return above.lineage()
                .child(top.facts(), () -> latestYearBelow(top.placement()))
                .placement(above.stamp())
                .equals(top.placement());
    }

    /**
     * Passes on every unit of the subtree, each before its children. The subtree is found by the stored paths, so
     * its top may already have a new parent.
     */
    void walk(@Nullable PublicationStep step, Consumer<Derived> consumer) {
        Deque<Parent> parents = new ArrayDeque<>(List.of(above));
        work.sql()
                .createQuery("""
                        SELECT id, parent, level, description -> 'accessConditions' AS conditions, latest_year, publication_status,
                               path, stamp, parent_stamp, file, file_year, closure_years, protected_until, public_from
                        FROM unit
                        WHERE path >= :top AND path < subtree_end(:top)
                        ORDER BY path
                        """)
                .bindArray("top", UUID.class, top.placement().path())
                .setFetchSize(FETCH_SIZE)
                .map((row, context) -> derive(row, step, parents))
                .forEach(consumer);
    }

    private Derived derive(ResultSet row, @Nullable PublicationStep step, Deque<Parent> parents) throws SQLException {
        UUID id = UnitRows.id(row, "id");
        Placement stored = UnitRows.placement(row);
        PublicationStatus storedStatus = UnitRows.status(row);
        PublicationStatus status = step == null ? storedStatus : step.apply(id, storedStatus);
        String conditions = row.getString("conditions");
        Facts facts = new Facts(
                id,
                Worded.parse(DescriptionLevel.class, "descriptionLevel", row.getString("level")),
                conditions == null ? AccessConditions.NONE : Json.read(conditions, AccessConditions.class),
                new LatestYear(row.getInt("latest_year")),
                status);

        UUID parentId = row.getObject("parent", UUID.class);
        while (parents.size() > 1 && !parents.element().id().equals(parentId)) {
            parents.pop();
        }
        Parent parent = parents.element();
        boolean yearKnown = trustFileYears && id.equals(stored.file()) && !id.equals(top.id());
        Lineage lineage = parent.lineage().child(facts, () -> yearKnown ? stored.fileYear() : latestYearBelow(stored));
        Placement placement = lineage.placement(parent.stamp());
        parents.push(new Parent(id, lineage, placement.stamp()));
        return new Derived(id, storedStatus, status, stored, placement);
    }

    private static Parent parentOf(PlacedUnit unit, UnitRows units) {
        if (unit.parent() == null) {
            return new Parent(unit.id(), Lineage.aboveRoot(units.periods()), 0);
        }
        List<PlacedUnit> chain = units.chain(unit.parent());
        return new Parent(
                unit.parent(),
                Lineage.along(chain, units.periods()),
                chain.get(chain.size() - 1).placement().stamp());
    }

    private LatestYear latestYearBelow(Placement unit) {
        return new LatestYear(work.sql()
                .createQuery("SELECT max(latest_year) FROM unit WHERE path >= :top AND path < subtree_end(:top)")
                .bindArray("top", UUID.class, unit.path())
                .mapTo(Integer.class)
                .one());
    }
}
