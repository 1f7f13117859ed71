package org.tektonik.contract.description;

import org.tektonik.contract.Worded;

/** The levels of xIsadg 3.0, and the department above a fonds. */
public enum DescriptionLevel implements Worded {
    DEPARTMENT("department"),
    FONDS("fonds"),
    SUB_FONDS("sub-fonds"),
    SERIES("series"),
    SUB_SERIES("sub-series"),
    FILE("file"),
    SUB_FILE("sub-file"),
    ITEM("item"),
    REPRESENTATION("representation"),
    OTHER_LEVEL("other level");

    private final String word;

    DescriptionLevel(String word) {
        this.word = word;
    }

    @Override
    public String word() {
        return word;
    }

    /** Whether a unit of this level is structure, provided that only structure stands above it. */
    public boolean canBeStructure() {
        return compareTo(FILE) < 0;
    }
}
