package org.tektonik.persistence.transaction;

import java.time.Duration;
import org.tektonik.persistence.Work;

/** Decides which of several servers runs a background job. */
public final class JobRuns {
    private final Work work;

    public JobRuns(Work work) {
        this.work = work;
    }

    /**
     * Whether this transaction is to run the job: nobody is running it, and its last run began at least that long ago.
     * Time is the database's, which all servers share.
     */
    public boolean claim(String job, Duration pause) {
        return work.tryLock("job " + job)
                && work.sql()
                                .createUpdate("""
                                INSERT INTO job_run AS last (name, ran_at) VALUES (:job, now())
                                ON CONFLICT (name) DO UPDATE SET ran_at = now()
                                WHERE last.ran_at <= now() - :millis * interval '1 millisecond'
                                """)
                                .bind("job", job)
                                .bind("millis", pause.toMillis())
                                .execute()
                        == 1;
    }
}
