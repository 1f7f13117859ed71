package org.tektonik.imports.spill;

import java.util.concurrent.ThreadLocalRandom;

/** A map from texts to positive numbers, as a hash table with open addressing. */
public final class SpilledIndex implements AutoCloseable {
    /** A slot holds the key's hash, the key's address and the value. */
    private static final int SLOT_BYTES = 24;

    private static final int KEY = 8;
    private static final int VALUE = 16;

    /** Unknown to a file's author, who so cannot choose keys that collide. */
    private final long seed = ThreadLocalRandom.current().nextLong();

    private final Packets keys = new Packets();
    private Scratch table = new Scratch();
    private int bits = 10;
    private long size;

    /** The value of the key, or 0. */
    public long get(String key) {
        return table.getLong(slotOf(key, hash(key)) + VALUE);
    }

    /** Gives the value that the key had, or 0. */
    public long put(String key, long value) {
        long hash = hash(key);
        long slot = slotOf(key, hash);
        long former = table.getLong(slot + VALUE);
        table.putLong(slot + VALUE, value);
        if (former == 0) {
            table.putLong(slot, hash);
            table.putLong(slot + KEY, keys.add(new Packet().add(key)));
            if (++size > 1L << (bits - 1)) {
                grow();
            }
        }
        return former;
    }

    private long slotOf(String key, long hash) {
        long slot = home(hash);
        while (table.getLong(slot + VALUE) != 0
                && (table.getLong(slot) != hash
                        || !keys.get(table.getLong(slot + KEY)).nextText().equals(key))) {
            slot = after(slot);
        }
        return slot;
    }

    /** The top bits choose the slot, so that growing reads and writes both tables from front to back. */
    private long home(long hash) {
        return (hash >>> (Long.SIZE - bits)) * SLOT_BYTES;
    }

    private long after(long slot) {
        return (slot + SLOT_BYTES) % ((long) SLOT_BYTES << bits);
    }

    private void grow() {
        try (Scratch old = table) {
            long oldEnd = (long) SLOT_BYTES << bits;
            table = new Scratch();
            bits++;
            for (long from = 0; from < oldEnd; from += SLOT_BYTES) {
                if (old.getLong(from + VALUE) != 0) {
                    long to = home(old.getLong(from));
                    while (table.getLong(to + VALUE) != 0) {
                        to = after(to);
                    }
                    table.put(to, old.get(from, SLOT_BYTES));
                }
            }
        }
    }

    private long hash(String key) {
        long hash = seed;
        for (int i = 0; i < key.length(); i++) {
            hash = (hash ^ key.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash * 0xBF58476D1CE4E5B9L;
    }

    @Override
    public void close() {
        try (keys) {
            table.close();
        }
    }
}
