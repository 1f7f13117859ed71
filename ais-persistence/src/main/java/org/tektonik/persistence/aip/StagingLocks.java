package org.tektonik.persistence.aip;

import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;
import org.tektonik.contract.AisException;
import org.tektonik.persistence.Database;
import org.tektonik.persistence.Work;

/**
 * Tells a staging that is in use from one that was left over. Its transaction holds an advisory lock, which PostgreSQL
 * releases when that ends for whatever reason, on whichever server, and only after a commit has become visible.
 */
public final class StagingLocks {

    private StagingLocks() {}

    /** Must come before the staging's folder exists. */
    public static void hold(Work work, UUID staging) {
        if (!work.tryLock(name(staging))) {
            throw AisException.conflict("The staging " + staging + " is in use.");
        }
    }

    /**
     * Runs the action unless the staging is in use or another server is clearing it. The action is given a test of
     * whether a package is committed. That runs outside any snapshot, since one taken before the lock could miss the commit.
     */
    public static void ifEnded(Database database, UUID staging, Consumer<Predicate<UUID>> action) {
        database.autoCommitted(sql -> {
            boolean ended = ask(sql, "SELECT pg_try_advisory_lock(hashtextextended(?, 0))", name(staging));
            if (ended) {
                try {
                    action.accept(aip -> ask(sql, "SELECT EXISTS (SELECT FROM aip WHERE id = ?)", aip));
                } finally {
                    ask(sql, "SELECT pg_advisory_unlock(hashtextextended(?, 0))", name(staging));
                }
            }
            return ended;
        });
    }

    private static boolean ask(Handle sql, String query, Object argument) {
        return sql.select(query, argument).mapTo(Boolean.class).one();
    }

    private static String name(UUID staging) {
        return "staging " + staging;
    }
}
