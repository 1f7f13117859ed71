package org.tektonik.iam.ldap;

import com.unboundid.ldap.sdk.Filter;
import com.unboundid.ldap.sdk.LDAPException;

/** An LDAP filter in which <code>{0}</code> stands for a value. Whatever the value holds, it stays a value. */
public record FilterTemplate(String text) {
    private static final String PLACEHOLDER = "{0}";

    public FilterTemplate {
        if (!text.contains(PLACEHOLDER)) {
            throw new IllegalArgumentException(text);
        }
        fill(text, "trial");
    }

    Filter with(String value) {
        return fill(text, value);
    }

    private static Filter fill(String text, String value) {
        try {
            return Filter.create(text.replace(PLACEHOLDER, Filter.encodeValue(value)));
        } catch (LDAPException e) {
            throw new IllegalArgumentException(text, e);
        }
    }
}
