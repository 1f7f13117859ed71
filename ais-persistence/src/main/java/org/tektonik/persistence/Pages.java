package org.tektonik.persistence;

import java.util.List;
import java.util.function.Function;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;

/** Keyset paging, which costs the same on the last page as on the first. */
public final class Pages {
    /** Count no further than this: {@code SELECT count(*) FROM (SELECT FROM … LIMIT :countLimit) counted}. */
    public static final int COUNT_LIMIT = Page.EXACT_TOTAL + 1;

    private Pages() {}

    /** How many rows to fetch: one more than the page holds, which tells whether another page follows. */
    public static int fetchLimit(Paging paging) {
        return paging.size() + 1;
    }

    /** The page made of up to {@link #fetchLimit} rows, in a list that was counted up to {@link #COUNT_LIMIT}. */
    public static <T> Page<T> of(List<T> rows, Paging paging, long counted, Function<T, Cursor> placeOf) {
        List<T> items = rows.subList(0, Math.min(rows.size(), paging.size()));
        String next = rows.size() > items.size()
                ? placeOf.apply(items.get(items.size() - 1)).encode()
                : null;
        return new Page<>(items, counted, counted != COUNT_LIMIT, next);
    }
}
