package org.tektonik.packages.aip;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** What one AIP holds. */
public enum Granularity implements Worded {
    DELIVERY,
    /** Each topmost dossier; a further package holds the SIP's header and whatever lies in no dossier. */
    DOSSIER;

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
