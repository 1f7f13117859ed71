package org.tektonik.api.unit;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.tektonik.api.Call;
import org.tektonik.contract.AisException;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.Move;
import org.tektonik.contract.unit.Numbering;
import org.tektonik.contract.unit.Renumbering;
import org.tektonik.contract.unit.SubtreeChange;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitArranging;
import org.tektonik.contract.unit.UnitRestoring;
import org.tektonik.domain.protection.Mandate;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.domain.unit.PublicationStep;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.unit.Subtrees;
import org.tektonik.persistence.unit.UnitEditing;
import org.tektonik.persistence.unit.UnitLinks;
import org.tektonik.persistence.unit.UnitRows;
import org.tektonik.persistence.unit.UnitVersions;

/** The archivist's work on the tree. */
public final class Arrangement implements UnitArranging, UnitRestoring {
    private final Work work;
    private final Mandate mandate;
    private final UnitRows units;
    private final UnitReads reads;

    public Arrangement(Call call) {
        this.work = call.work();
        this.mandate = Mandate.of(call.api());
        this.units = new UnitRows(work);
        this.reads = new UnitReads(call);
    }

    @Override
    public void removeLink(UUID id, LinkKind kind, UUID target) {
        new UnitLinks(work).remove(id, kind, List.of(target));
    }

    @Override
    public Unit moveUnit(UUID id, Move move) {
        new UnitEditing(work, mandate).move(units.visible(id), move);
        return reads.readUnit(id);
    }

    @Override
    public SubtreeChange renumber(UUID id, Renumbering renumbering) {
        PlacedUnit top = units.visible(id);
        String code =
                renumbering.referenceCode() == null ? top.description().referenceCode() : renumbering.referenceCode();
        if (code == null) {
            throw AisException.invalid("referenceCode", "is required, since the unit has none yet.");
        }
        return new Subtrees(work)
                .renumber(
                        top,
                        Objects.requireNonNullElse(renumbering.numbering(), Numbering.HIERARCHICAL)
                                .from(code));
    }

    @Override
    public SubtreeChange release(UUID id) {
        return new Subtrees(work).take(PublicationStep.RELEASE, units.visible(id));
    }

    @Override
    public SubtreeChange publish(UUID id) {
        return new Subtrees(work).take(PublicationStep.PUBLISH, units.visible(id));
    }

    @Override
    public SubtreeChange previewPublication(UUID id) {
        return new Subtrees(work).preview(PublicationStep.PUBLISH, units.visible(id));
    }

    @Override
    public SubtreeChange withdraw(UUID id) {
        return new Subtrees(work).take(PublicationStep.WITHDRAW, units.visible(id));
    }

    @Override
    public Unit restoreUnit(UUID id, Restoration restoration) {
        new UnitVersions(work).restore(id, restoration.version(), mandate);
        return reads.readUnit(id);
    }
}
