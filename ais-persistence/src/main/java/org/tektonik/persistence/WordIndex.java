package org.tektonik.persistence;

import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;
import org.tektonik.contract.AisException;

/**
 * PostgreSQL notes new words in a list, which every search reads through, and merges them into the index later. That
 * merge is a third of the work of a bulk write, so it is done on another connection while the writer goes on.
 */
final class WordIndex {
    private static final Logger LOG = Logger.getLogger(WordIndex.class);

    private final Database database;
    private final Semaphore merging = new Semaphore(1, true);

    WordIndex(Database database) {
        this.database = database;
    }

    /** Waits for the merge before, so that the list never holds more than two batches of a writer. */
    void mergeBehind() {
        merging.acquireUninterruptibly();
        Thread thread = new Thread(this::merge, "ais-word-index");
        thread.setDaemon(true);
        thread.start();
    }

    private void merge() {
        try {
            database.autoCommitted(sql -> sql.execute("SELECT gin_clean_pending_list('unit_words')"));
        } catch (AisException e) {
            LOG.debug("New words stay listed until the next write merges them", e);
        } finally {
            merging.release();
        }
    }
}
