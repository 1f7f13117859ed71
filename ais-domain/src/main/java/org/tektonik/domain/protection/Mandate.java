package org.tektonik.domain.protection;

import java.util.Objects;
import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.right.Api;
import org.tektonik.contract.right.CrudTable;
import org.tektonik.contract.unit.PublicationStatus;

/** How far a writer may go. Once a unit is no draft, only an archivist may change it so that it could open sooner. */
public enum Mandate {
    DRAFTS_ONLY,
    NO_SOONER_OPENING,
    ARCHIVIST;

    public static Mandate of(Api api) {
        if (api == Api.ERSCHLIESSUNG || api == Api.EXCHANGE) {
            return ARCHIVIST;
        }
        return CrudTable.updatesDraftsOnly(api) ? DRAFTS_ONLY : NO_SOONER_OPENING;
    }

    public void checkEdit(UUID unit, PublicationStatus status) {
        if (this == DRAFTS_ONLY && status != PublicationStatus.DRAFT) {
            throw AisException.conflict("Unit %s is %s, and this API changes only drafts. Use Erschliessung."
                    .formatted(unit, status.word()));
        }
    }

    /** Looks at the conditions themselves, since one that is eased now may take effect only when another falls. */
    public void checkConditions(UUID unit, PublicationStatus status, AccessConditions before, AccessConditions after) {
        boolean eased = !Hold.in(after).containsAll(Hold.in(before))
                || (!Objects.equals(before.descriptionPublic(), after.descriptionPublic())
                        && (Boolean.TRUE.equals(after.descriptionPublic())
                                || Boolean.FALSE.equals(before.descriptionPublic())))
                || (Boolean.TRUE.equals(before.personalData()) && !Boolean.TRUE.equals(after.personalData()))
                || (before.closurePeriodYears() != null
                        && after.closurePeriodYears() != null
                        && after.closurePeriodYears() < before.closurePeriodYears());
        refuseIf(eased, unit, status);
    }

    public void checkPlacement(UUID unit, PublicationStatus status, Placement before, Placement after) {
        refuseIf(after.opensSoonerThan(before), unit, status);
    }

    private void refuseIf(boolean opensSooner, UUID unit, PublicationStatus status) {
        if (opensSooner && this != ARCHIVIST && status != PublicationStatus.DRAFT) {
            throw AisException.conflict("This could open unit %s sooner, which is %s. Only Erschliessung may do that."
                    .formatted(unit, status.word()));
        }
    }
}
