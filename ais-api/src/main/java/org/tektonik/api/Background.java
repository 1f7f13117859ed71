package org.tektonik.api;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.tektonik.contract.AisException;
import org.tektonik.iam.Caller;
import org.tektonik.persistence.transaction.JobRuns;

/** Runs the {@link Routines}, and lets this server's idle transactions expire. */
final class Background implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Background.class);
    private static final Duration EXPIRY_CHECK = Duration.ofSeconds(1);
    private static final Duration TURN_CHECK = Duration.ofMillis(100);
    private static final Duration LONGEST_JOB_CHECK = Duration.ofMinutes(1);

    private final Archive archive;

    /** Apart, so that a long job delays no expiry. */
    private final ScheduledExecutorService expiry = threads(1, "ais-expiry");

    /** One for each, so that a fixity audit of hours does not leave the totals outdated. */
    private final ScheduledExecutorService jobs = threads(Routines.JOBS.size(), "ais-jobs");

    Background(Archive archive) {
        this.archive = archive;
    }

    void start() {
        Routines.AT_START.forEach(this::runInTurn);
        repeat(expiry, "expiry", EXPIRY_CHECK, archive.transactions()::expireOverdue);
        if (archive.settings().get(Settings.JOBS)) {
            for (Routines.Job job : Routines.JOBS) {
                // Checked more often than it is due, or restarts could put a daily job off for ever.
                Duration check = Collections.min(List.of(job.pause(), LONGEST_JOB_CHECK));
                repeat(jobs, job.name(), check, () -> runIfDue(job, job.pause()));
            }
        }
    }

    /** False if it is not due, or another server has it. */
    boolean runIfDue(Routines.Job job, Duration pause) {
        return archive.run(Caller.SYSTEM, call -> {
            boolean claimed = new JobRuns(call.work()).claim(job.name(), pause);
            if (claimed) {
                job.task().accept(call);
            }
            return claimed;
        });
    }

    /** Polls, since a transaction that waited for the lock would keep the snapshot from before its wait. */
    private void runInTurn(Consumer<Call> step) {
        while (!archive.run(Caller.SYSTEM, call -> tookTurn(call, step))) {
            LockSupport.parkNanos(TURN_CHECK.toNanos());
        }
    }

    private static boolean tookTurn(Call call, Consumer<Call> step) {
        boolean turn = call.work().tryLock("start-up");
        if (turn) {
            step.accept(call);
        }
        return turn;
    }

    private static void repeat(ScheduledExecutorService thread, String name, Duration pause, Runnable task) {
        Runnable surviving = () -> {
            try {
                task.run();
            } catch (AisException.Conflict | AisException.Unavailable e) {
                LOG.debugf("The job %s is put off: %s", name, e.getMessage());
            } catch (RuntimeException e) {
                LOG.errorf(e, "The job %s failed, and will run again", name);
            }
        };
        var unused =
                thread.scheduleWithFixedDelay(surviving, pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    private static ScheduledExecutorService threads(int count, String name) {
        return Executors.newScheduledThreadPool(count, task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public void close() {
        expiry.shutdownNow();
        jobs.shutdownNow();
    }
}
