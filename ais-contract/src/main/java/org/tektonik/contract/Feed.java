package org.tektonik.contract;

import java.util.function.Consumer;

/**
 * Items that pass one at a time, as JSON lines over HTTP. A feed that an API returns is lazy: each {@link #forEach}
 * is one call, reads one snapshot, and is where a refusal surfaces. A feed that is handed to an API may be read again,
 * if the call is repeated after a lost race.
 */
@FunctionalInterface
public interface Feed<T> {
    String MEDIA_TYPE = "application/x-ndjson";

    void forEach(Consumer<? super T> consumer);

    static <T> Feed<T> of(Iterable<? extends T> items) {
        return items::forEach;
    }
}
