package org.tektonik.client;

import java.net.URI;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Ais;

/**
 * An archive on a server. It is safe to share between threads, holds nothing that needs closing, and does not connect
 * before the first call. Every refusal and failure is an {@link org.tektonik.contract.AisException}.
 */
public interface AisClient extends Ais {
    /** The server is named by its address without a path, unless a proxy puts it below one. */
    static AisClient connect(URI server, String token) {
        return connect(server, token, Timeouts.DEFAULT);
    }

    /** Without a token, only the public catalogue answers, and only where it is switched on. */
    static AisClient connect(URI server, @Nullable String token, Timeouts timeouts) {
        return Resource.root(new Transport(server, token, timeouts));
    }

    @Override
    AisClient within(UUID transaction);

    @Override
    AisClient asPublic();

    /** Asks only for the attributes that the record's components name. */
    <R extends Record> Selection<R> select(Class<R> attributes);
}
