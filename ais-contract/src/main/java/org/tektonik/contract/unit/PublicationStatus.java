package org.tektonik.contract.unit;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** How far a unit has come in §5.1.3. A published unit may still be protected. */
public enum PublicationStatus implements Worded {
    DRAFT,
    RELEASED,
    PUBLISHED;

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
