package org.tektonik.contract.appraisal;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** What is appraised: the office as a whole (Aktenbildner), or its records (Unterlagen). */
public enum AppraisalType implements Worded {
    PROVENANCE,
    RECORDS;

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
