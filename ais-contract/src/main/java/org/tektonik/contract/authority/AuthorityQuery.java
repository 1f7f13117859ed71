package org.tektonik.contract.authority;

import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;

/**
 * What to look for. All that is given must hold.
 *
 * @param name exactly this name, as the heading or as a variant
 * @param xquery keeps the records for which it is true; its context item is one {@code mads} element
 */
public record AuthorityQuery(
        @QueryParam("q") @Nullable String q,
        @QueryParam("name") @Nullable String name,
        @QueryParam("type") @Nullable AuthorityType type,
        @QueryParam("xquery") @Nullable String xquery) {
    public static final AuthorityQuery ALL = text(null);

    public AuthorityQuery {
        name = Values.text("name", name);
        xquery = Values.text("xquery", xquery);
    }

    public static AuthorityQuery text(@Nullable String q) {
        return new AuthorityQuery(q, null, null, null);
    }

    public static AuthorityQuery named(@Nullable AuthorityType type, String name) {
        return new AuthorityQuery(null, Values.requiredText("name", name), type, null);
    }

    public static AuthorityQuery matching(String xquery) {
        return new AuthorityQuery(null, null, null, xquery);
    }
}
