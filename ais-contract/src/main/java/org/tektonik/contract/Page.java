package org.tektonik.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Part of a list. A total above {@value #EXACT_TOTAL} may be a lower bound, and then says so. */
public record Page<T>(
        List<T> items,
        long total,
        boolean totalIsExact,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable String next) {
    public static final int EXACT_TOTAL = 10_000;

    public Page {
        items = List.copyOf(items);
    }

    public <R> Page<R> map(Function<T, R> mapping) {
        return new Page<>(items.stream().map(mapping).toList(), total, totalIsExact, next);
    }

    /** Every item of a list, fetching each page when it is reached. */
    public static <T> Stream<T> all(Function<Paging, Page<T>> list) {
        return Stream.iterate(
                        Optional.of(list.apply(Paging.first(Paging.MAX_LIMIT))),
                        Optional::isPresent,
                        page -> page.map(Page::next).map(next -> list.apply(new Paging(Paging.MAX_LIMIT, next))))
                .flatMap(page -> page.orElseThrow().items().stream());
    }
}
