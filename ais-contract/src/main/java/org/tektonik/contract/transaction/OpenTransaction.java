package org.tektonik.contract.transaction;

import java.util.UUID;
import org.tektonik.contract.Ais;

/** A transaction for try-with-resources: closing discards it, unless it was committed. */
public final class OpenTransaction implements AutoCloseable {
    private final Ais outside;
    private final UUID id;
    private boolean committed;

    public OpenTransaction(Ais outside, UUID id) {
        this.outside = outside;
        this.id = id;
    }

    public UUID id() {
        return id;
    }

    /** The archive as seen from inside this transaction. */
    public Ais ais() {
        return outside.within(id);
    }

    public void commit() {
        outside.transactions().commitTransaction(id);
        committed = true;
    }

    @Override
    public void close() {
        if (!committed) {
            outside.transactions().discardTransaction(id);
        }
    }
}
