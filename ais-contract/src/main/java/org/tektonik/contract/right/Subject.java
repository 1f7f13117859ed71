package org.tektonik.contract.right;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** The columns of the CRUD table. The word is the path under which an API offers them. */
public enum Subject implements Worded {
    UNITS,
    ACCESSIONS,
    PROVENANCES,
    AUTHORITY_RECORDS,
    CONTAINERS,
    LOANS,
    APPRAISALS,
    PRESERVATIONS,
    /** Users, persons and their roles. */
    SYSTEM_USERS;

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
