package org.tektonik.persistence.unit;

import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.right.Subject;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.domain.protection.Mandate;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.history.History;

/** A unit's earlier versions. */
public final class UnitVersions {
    private final Work work;
    private final UnitRows units;
    private final History history;

    public UnitVersions(Work work) {
        this.work = work;
        this.units = new UnitRows(work);
        this.history = new History(work);
    }

    public Page<Change> changes(UUID id, Paging paging) {
        return history.of(Subject.UNITS, id, paging)
                .map(change -> change.version() == 1 && change.values().isEmpty()
                        ? History.withValues(change, stateAt(id, 1))
                        : change);
    }

    /** Gives a unit the description of an earlier version. A deleted one comes back as a draft, under its parent of then. */
    public void restore(UUID id, long version, Mandate mandate) {
        UnitState then = stateAt(id, version);
        Optional<PlacedUnit> present = units.find(id);
        if (present.isPresent()) {
            new UnitEditing(work, mandate).describe(present.get(), then.description());
            return;
        }
        UUID parent = Objects.requireNonNull(then.parentUnit());
        if (units.find(parent).isEmpty()) {
            throw AisException.conflict("Its parent " + parent + " is deleted too. Restore that first.");
        }
        Links surviving = Links.from(
                kind -> new UnitLinks(work).existing(kind, then.links().to(kind)));
        long next = history.nextVersion(id);
        new UnitCreation(work, mandate).recreate(id, new NewUnit(id, parent, then.description(), surviving), next);
        history.recreated(Subject.UNITS, id, next, state(units.visible(id)));
    }

    /** The row that told of the unit's creation is about to go, so that step is written out too. */
    void recordDeletion(PlacedUnit unit) {
        Change first =
                history.of(Subject.UNITS, unit.id(), Paging.first(1)).items().get(0);
        if (first.values().isEmpty()) {
            history.createdEarlier(Subject.UNITS, unit.id(), first.transaction(), stateAt(unit.id(), 1));
        }
        history.deleted(Subject.UNITS, unit.id(), unit.version(), state(unit));
    }

    private UnitState stateAt(UUID id, long version) {
        return history.stateAt(
                Subject.UNITS, id, version, units.find(id).map(this::state).orElse(null), UnitState.class);
    }

    private UnitState state(PlacedUnit unit) {
        return new UnitState(unit.parent(), unit.description(), new UnitLinks(work).of(unit.id()), unit.status());
    }
}
