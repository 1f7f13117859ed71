package org.tektonik.contract.unit;

import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.tektonik.contract.Values;

/** The objects that a unit is linked to. After creation, links change only through calls of their own. */
public record Links(
        List<UUID> associatedAccession,
        List<UUID> associatedAuthorityRecord,
        List<UUID> associatedContainer,
        List<UUID> associatedLoan,
        List<UUID> associatedPreservation,
        List<UUID> appraisalDestruction,
        List<UUID> relatedUnitsOfDescription) {
    public static final Links NONE = from(kind -> List.of());

    public Links {
        associatedAccession = Values.list("associatedAccession", associatedAccession);
        associatedAuthorityRecord = Values.list("associatedAuthorityRecord", associatedAuthorityRecord);
        associatedContainer = Values.list("associatedContainer", associatedContainer);
        associatedLoan = Values.list("associatedLoan", associatedLoan);
        associatedPreservation = Values.list("associatedPreservation", associatedPreservation);
        appraisalDestruction = Values.list("appraisalDestruction", appraisalDestruction);
        relatedUnitsOfDescription = Values.list("relatedUnitsOfDescription", relatedUnitsOfDescription);
    }

    public static Links from(Function<LinkKind, List<UUID>> ids) {
        return new Links(
                ids.apply(LinkKind.ACCESSIONS),
                ids.apply(LinkKind.AUTHORITY_RECORDS),
                ids.apply(LinkKind.CONTAINERS),
                ids.apply(LinkKind.LOANS),
                ids.apply(LinkKind.PRESERVATIONS),
                ids.apply(LinkKind.APPRAISALS),
                ids.apply(LinkKind.RELATED_UNITS));
    }

    public List<UUID> to(LinkKind kind) {
        return switch (kind) {
            case ACCESSIONS -> associatedAccession;
            case AUTHORITY_RECORDS -> associatedAuthorityRecord;
            case CONTAINERS -> associatedContainer;
            case LOANS -> associatedLoan;
            case PRESERVATIONS -> associatedPreservation;
            case APPRAISALS -> appraisalDestruction;
            case RELATED_UNITS -> relatedUnitsOfDescription;
        };
    }

    /** These links, with those of one kind replaced. */
    public Links with(LinkKind kind, List<UUID> ids) {
        return from(other -> other == kind ? ids : to(other));
    }
}
