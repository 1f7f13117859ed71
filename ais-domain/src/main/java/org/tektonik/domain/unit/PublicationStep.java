package org.tektonik.domain.unit;

import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.Unit;
import org.tektonik.domain.protection.PlacedUnit;

/** The steps of §5.1.3. Each acts on the units of a subtree that have one status, and leaves the others. */
public enum PublicationStep {
    RELEASE(PublicationStatus.DRAFT, PublicationStatus.RELEASED),
    PUBLISH(PublicationStatus.RELEASED, PublicationStatus.PUBLISHED),
    WITHDRAW(PublicationStatus.PUBLISHED, PublicationStatus.RELEASED);

    private final PublicationStatus from;
    private final PublicationStatus to;

    PublicationStep(PublicationStatus from, PublicationStatus to) {
        this.from = from;
        this.to = to;
    }

    /** The root stays published, whatever happens below it. */
    public PublicationStatus apply(UUID unit, PublicationStatus status) {
        return status == from && !unit.equals(Unit.ROOT) ? to : status;
    }

    public void checkTop(PlacedUnit top) {
        if (this == PUBLISH && top.status() == PublicationStatus.DRAFT) {
            throw AisException.conflict(top.name() + " is a draft. Release it first, then publish it.");
        }
    }
}
