package org.tektonik.outlets.xquery;

import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;

/** Tells for which MADS records a query is true. Every failure is an {@link AisException} that names the cause. */
public final class XQueryFilter implements AutoCloseable {
    public static final int MAX_LENGTH = 20_000;

    private static final int MAX_PROCESSES = 2;
    private static final Duration KEPT_IDLE = Duration.ofMinutes(5);
    private static final Semaphore PLACES = new Semaphore(MAX_PROCESSES, true);
    private static final Deque<Sandbox> IDLE = new ConcurrentLinkedDeque<>();

    private final Sandbox sandbox;
    private final Duration limit;
    private final CompletableFuture<Void> deadline = new CompletableFuture<>();

    private XQueryFilter(Sandbox sandbox, Duration limit) {
        this.sandbox = sandbox;
        this.limit = limit;
        CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (deadline.complete(null)) {
                        sandbox.kill();
                    }
                });
    }

    /** The limit holds for all that is done with the filter, from now on. */
    public static XQueryFilter compile(String query, Duration limit) {
        if (query.length() > MAX_LENGTH) {
            throw pastLimit("xquery is longer than " + MAX_LENGTH + " characters. Shorten it.");
        }
        XQueryFilter filter = new XQueryFilter(borrow(limit), limit);
        try {
            filter.ask(Evaluator.COMPILE, List.of(query));
            return filter;
        } catch (RuntimeException e) {
            filter.close();
            throw e;
        }
    }

    /** The places in the list of those records that the query keeps. */
    public BitSet test(List<String> records) {
        return ask(Evaluator.TEST, records);
    }

    @Override
    public void close() {
        if (deadline.cancel(false) && sandbox.isAlive()) {
            IDLE.push(sandbox);
            CompletableFuture.delayedExecutor(KEPT_IDLE.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> {
                        if (IDLE.remove(sandbox)) {
                            sandbox.kill();
                        }
                    });
        }
        PLACES.release();
    }

    private BitSet ask(int command, List<String> texts) {
        try {
            return sandbox.ask(command, texts);
        } catch (IOException ended) {
            sandbox.kill();
            throw pastLimit(
                            deadline.isDone()
                                    ? "xquery was stopped after %d ms. Simplify it, or narrow the search with q, name or type."
                                            .formatted(limit.toMillis())
                                    : "xquery was stopped, since it needs more than %d MB of memory. Simplify it."
                                            .formatted(Sandbox.HEAP_MB))
                    .causedBy(ended);
        }
    }

    private static Sandbox borrow(Duration patience) {
        try {
            if (!PLACES.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw AisException.of(ProblemType.TOO_MANY, "Too many XQuery searches are running. Try again shortly.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw AisException.of(ProblemType.UNAVAILABLE, "The server is stopping.")
                    .causedBy(e);
        }
        try {
            Sandbox idle = IDLE.poll();
            return idle != null && idle.isAlive() ? idle : Sandbox.start();
        } catch (IOException e) {
            PLACES.release();
            throw AisException.of(ProblemType.UNAVAILABLE, "The process for XQuery could not be started.")
                    .causedBy(e);
        }
    }

    private static AisException pastLimit(String detail) {
        return AisException.of(Problem.of(ProblemType.TOO_LARGE, detail).at("xquery"));
    }
}
