package org.tektonik.imports.spill;

import java.nio.ByteBuffer;

/** Packets that are written once and found again by their address, which is never 0. */
final class Packets implements AutoCloseable {
    private final Scratch scratch = new Scratch();
    private long end = Long.BYTES;

    long add(Packet packet) {
        byte[] bytes = packet.packed();
        long address = end;
        scratch.putLong(address, bytes.length);
        scratch.put(address + Long.BYTES, bytes);
        end += Long.BYTES + (bytes.length + 7L) / Long.BYTES * Long.BYTES;
        return address;
    }

    Packet get(long address) {
        return new Packet(ByteBuffer.wrap(scratch.get(address + Long.BYTES, (int) scratch.getLong(address))));
    }

    @Override
    public void close() {
        scratch.close();
    }
}
