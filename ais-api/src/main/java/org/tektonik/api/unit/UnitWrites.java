package org.tektonik.api.unit;

import java.util.EnumSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.api.Patches;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Feed;
import org.tektonik.contract.IdList;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Patch;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.unit.Batch;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitDeleting;
import org.tektonik.contract.unit.UnitLinking;
import org.tektonik.contract.unit.UnitWriting;
import org.tektonik.domain.protection.Mandate;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.unit.UnitCreation;
import org.tektonik.persistence.unit.UnitEditing;
import org.tektonik.persistence.unit.UnitLinks;
import org.tektonik.persistence.unit.UnitRows;

/** Creating, changing, linking and deleting single units, as far as the API's mandate goes. */
public final class UnitWrites implements UnitWriting, UnitLinking, UnitDeleting {
    private final Work work;
    private final Mandate mandate;
    private final UnitReads reads;

    public UnitWrites(Call call) {
        this.work = call.work();
        this.mandate = Mandate.of(call.api());
        this.reads = new UnitReads(call);
    }

    @Override
    public Unit createUnit(NewUnit unit) {
        return reads.readUnit(new UnitCreation(work, mandate).create(unit));
    }

    @Override
    public Batch createUnits(Feed<NewUnit> units) {
        return new UnitCreation(work, mandate).createAll(units);
    }

    @Override
    public Unit updateUnit(UUID id, @Nullable IfMatch ifMatch, Patch patch) {
        patch.changes().keySet().forEach(UnitWrites::checkPatchable);
        PlacedUnit unit = unchanged(id, ifMatch);
        new UnitEditing(work, mandate).describe(unit, Patches.apply(patch, unit.description(), Description.class));
        return reads.readUnit(id);
    }

    @Override
    public Unit addLinks(UUID id, LinkKind kind, IdList ids) {
        // Where a unit lies and who used it is recorded all its life. Who made it is part of its description.
        if (!EnumSet.of(LinkKind.CONTAINERS, LinkKind.LOANS, LinkKind.PRESERVATIONS)
                .contains(kind)) {
            mandate.checkEdit(id, new UnitRows(work).visible(id).status());
        }
        new UnitLinks(work).add(id, kind, ids.ids());
        return reads.readUnit(id);
    }

    @Override
    public void deleteUnit(UUID id, @Nullable IfMatch ifMatch) {
        new UnitEditing(work, mandate).delete(unchanged(id, ifMatch).id());
    }

    private PlacedUnit unchanged(UUID id, @Nullable IfMatch ifMatch) {
        PlacedUnit unit = new UnitRows(work).visible(id);
        IfMatch.check(ifMatch, unit.version());
        return unit;
    }

    private static void checkPatchable(String attribute) {
        for (LinkKind kind : LinkKind.values()) {
            if (kind.attribute().equals(attribute)) {
                throw AisException.invalid(attribute, "is a link. Add to it with POST units/{id}/" + kind.word() + ".");
            }
        }
        switch (attribute) {
            case "parentUnit" ->
                throw AisException.invalid(attribute, "changes only by POST /erschliessung/units/{id}/move.");
            case "publicationStatus" ->
                throw AisException.invalid(attribute, "changes only by release, publish and withdraw.");
            case "id", "version", "effective", "path" ->
                throw AisException.invalid(attribute, "is read-only. Leave it out.");
            default -> {}
        }
    }
}
