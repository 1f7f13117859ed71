package org.tektonik.api.unit;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;

/**
 * Lets a few searches run at once, in the order in which they came. More would only share the same cores, and take the
 * database connections that quick calls and writers need.
 */
public final class SearchQueue {
    private final Semaphore places;
    private final Duration patience;

    public SearchQueue(int places, Duration patience) {
        this.places = new Semaphore(places, true);
        this.patience = patience;
    }

    <T> T inTurn(Supplier<T> search) {
        if (!awaitTurn()) {
            throw AisException.of(ProblemType.UNAVAILABLE, "Too many searches are waiting. Try again shortly.");
        }
        try {
            return search.get();
        } finally {
            places.release();
        }
    }

    private boolean awaitTurn() {
        try {
            return places.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
