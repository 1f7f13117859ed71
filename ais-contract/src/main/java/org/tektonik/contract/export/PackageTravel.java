package org.tektonik.contract.export;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** What becomes of the stored packages when the whole archive is exported. */
public enum PackageTravel implements Worded {
    INCLUDED,
    /** Only their register travels, and the importing archive marks them as held elsewhere. */
    ELSEWHERE;

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
