package org.tektonik.contract.accession;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** Whether an accession is on paper, in files or both. */
public enum Occurrence implements Worded {
    ANALOG,
    DIGITAL,
    HYBRID;

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
