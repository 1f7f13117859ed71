package org.tektonik.contract;

import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** Which page of a list is wanted: how many items, after the cursor that the page before gave as {@code next}. */
public record Paging(
        @QueryParam("limit") @Nullable Integer limit,
        @QueryParam("cursor") @Nullable String cursor) {
    public static final int DEFAULT_LIMIT = 50;
    public static final int MAX_LIMIT = 1000;
    public static final Paging FIRST = new Paging(null, null);

    public Paging {
        if (limit != null && (limit < 1 || limit > MAX_LIMIT)) {
            throw AisException.invalid("limit", "must be between 1 and " + MAX_LIMIT + ".");
        }
    }

    public static Paging first(int limit) {
        return new Paging(limit, null);
    }

    public int size() {
        return limit == null ? DEFAULT_LIMIT : limit;
    }
}
