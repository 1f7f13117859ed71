package org.tektonik.persistence.search;

import org.jspecify.annotations.Nullable;

/**
 * A search as tsqueries.
 *
 * @param candidates what the index is asked for, which includes every hit; absent if the index cannot help
 * @param hits what each candidate is then tested by
 * @param better where the hits are of two ranks, what those of the better one answer
 */
public record Question(
        @Nullable String candidates, String hits, @Nullable String better) {
    Question(@Nullable String candidates, String hits) {
        this(candidates, hits, null);
    }
}
