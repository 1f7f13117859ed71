package org.tektonik.outlets.sandbox;

import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;

/** The sandboxes of one query language. They start when needed, and are kept for a while since starting is slow. */
public final class Sandboxes {
    public static final int MAX_QUERY_LENGTH = 100_000;

    private static final int MAX_RUNNING = 2;
    private static final Duration KEPT_IDLE = Duration.ofMinutes(10);
    private static final ScheduledThreadPoolExecutor TIMER = timer();

    private record Idle(Sandbox sandbox, Future<?> end) {}

    private final Class<?> program;
    private final String parameter;
    private final Semaphore places = new Semaphore(MAX_RUNNING, true);
    private final Deque<Idle> idle = new ConcurrentLinkedDeque<>();

    /** The parameter is the one that holds the query, for messages. */
    public Sandboxes(Class<?> program, String parameter) {
        this.program = program;
        this.parameter = parameter;
    }

    /** Lends a sandbox for one query, and kills it if it is not given back within the limit. */
    public Lease lend(String query, Duration limit) {
        if (query.length() > MAX_QUERY_LENGTH) {
            throw pastLimit("is longer than " + MAX_QUERY_LENGTH + " characters. Shorten it.");
        }
        awaitPlace(limit);
        try {
            Idle kept = idle.poll();
            return new Lease(
                    kept != null && kept.end().cancel(false) && kept.sandbox().isAlive()
                            ? kept.sandbox()
                            : Sandbox.start(program),
                    limit);
        } catch (IOException | RuntimeException e) {
            places.release();
            throw AisException.of(ProblemType.UNAVAILABLE, "The process that runs queries could not be started.")
                    .causedBy(e);
        }
    }

    private void awaitPlace(Duration patience) {
        try {
            if (!places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw AisException.of(ProblemType.TOO_MANY, "Too many queries are running. Try again shortly.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw AisException.of(ProblemType.UNAVAILABLE, "The server is stopping.")
                    .causedBy(e);
        }
    }

    private AisException pastLimit(String remedy) {
        return AisException.of(
                Problem.of(ProblemType.TOO_LARGE, parameter + " " + remedy).at(parameter));
    }

    private static ScheduledThreadPoolExecutor timer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "sandbox-timer");
            thread.setDaemon(true);
            return thread;
        });
        timer.setRemoveOnCancelPolicy(true);
        return timer;
    }

    /** One query's use of a sandbox. */
    public final class Lease implements AutoCloseable {
        private final Sandbox sandbox;
        private final Duration limit;
        private final Future<?> deadline;
        private volatile boolean late;
        private boolean midQuery;

        private Lease(Sandbox sandbox, Duration limit) {
            this.sandbox = sandbox;
            this.limit = limit;
            this.deadline = TIMER.schedule(this::stop, limit.toMillis(), TimeUnit.MILLISECONDS);
        }

        /** The answer is DONE or FIND. Whatever else comes of the message is thrown as a refusal. */
        public Message ask(Message message) {
            midQuery = true;
            Message answer;
            try {
                answer = sandbox.ask(message);
            } catch (IOException ended) {
                String cause = late
                        ? "ran longer than " + limit.toMillis() + " ms"
                        : "needed more than " + Sandbox.HEAP_MB + " MB of memory";
                throw pastLimit("was stopped, since it " + cause + ". Narrow it.")
                        .causedBy(ended);
            }
            midQuery = answer.kind() == Message.Kind.FIND;
            return switch (answer.kind()) {
                case INVALID ->
                    throw AisException.invalid(parameter, answer.texts().get(0));
                case PAST_LIMIT -> throw pastLimit(answer.texts().get(0));
                case DONE, FIND, QUERY, DATA -> answer;
            };
        }

        @Override
        public void close() {
            if (deadline.cancel(false) && !late && !midQuery) {
                idle.push(
                        new Idle(sandbox, TIMER.schedule(sandbox::kill, KEPT_IDLE.toMillis(), TimeUnit.MILLISECONDS)));
            } else {
                sandbox.kill();
                sandbox.awaitEnd();
            }
            places.release();
        }

        private void stop() {
            late = true;
            sandbox.kill();
        }
    }
}
