package org.tektonik.client;

import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;

/** The waiting of one call: it lasts while the server shows signs of life, and up to the call's limit. */
final class Patience {
    private final Transport transport;
    private final Timeouts timeouts;
    private final long start = System.nanoTime();

    Patience(Transport transport, Timeouts timeouts) {
        this.transport = transport;
        this.timeouts = timeouts;
    }

    <T> T await(Future<T> event) {
        try {
            while (true) {
                try {
                    return event.get(nextStretch().toNanos(), TimeUnit.NANOSECONDS);
                } catch (TimeoutException silence) {
                    if (!transport.stillAnswers(nextStretch()) && !event.isDone()) {
                        throw unavailable("has stopped answering. What was sent may have taken effect.");
                    }
                }
            }
        } catch (ExecutionException e) {
            boolean unreached =
                    e.getCause() instanceof ConnectException || e.getCause() instanceof HttpConnectTimeoutException;
            throw unavailable(
                            unreached
                                    ? "cannot be reached. Is it running?"
                                    : "broke off the connection. What was sent may have taken effect.")
                    .causedBy(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("had not answered when this thread was interrupted.")
                    .causedBy(e);
        }
    }

    private Duration nextStretch() {
        Duration limit = timeouts.call();
        if (limit == null) {
            return timeouts.silence();
        }
        Duration left = limit.minusNanos(System.nanoTime() - start);
        if (left.isNegative() || left.isZero()) {
            throw unavailable(
                    "did not finish within %d ms. What was sent may have taken effect.".formatted(limit.toMillis()));
        }
        return Collections.min(List.of(left, timeouts.silence()));
    }

    private AisException unavailable(String what) {
        return AisException.of(ProblemType.UNAVAILABLE, "The server at " + transport.address() + " " + what);
    }
}
