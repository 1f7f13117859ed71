package org.tektonik.contract.unit;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** What a unit can be linked to. The word is the link's path below the unit. */
public enum LinkKind implements Worded {
    ACCESSIONS("associatedAccession"),
    AUTHORITY_RECORDS("associatedAuthorityRecord"),
    CONTAINERS("associatedContainer"),
    LOANS("associatedLoan"),
    PRESERVATIONS("associatedPreservation"),
    APPRAISALS("appraisalDestruction"),
    RELATED_UNITS("relatedUnitsOfDescription");

    private final String attribute;

    LinkKind(String attribute) {
        this.attribute = attribute;
    }

    /** The unit's attribute that lists these links. */
    public String attribute() {
        return attribute;
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
