package org.tektonik.contract.authority;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** What an authority record names. Persons and organisations have attributes of their own. */
public enum AuthorityType implements Worded {
    PERSON,
    ORGANISATION,
    FAMILY,
    PLACE,
    TOPIC,
    /** Any other MADS heading, such as a title, a genre or a name of no stated kind. */
    OTHER;

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
