package org.tektonik.imports.spill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Numbers and texts packed into bytes, to be unpacked in the same order. */
public final class Packet {
    private ByteBuffer bytes;

    public Packet() {
        this(ByteBuffer.allocate(512));
    }

    Packet(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    /** The number must not be negative. Small ones take one byte. */
    public Packet add(int number) {
        makeRoom(5);
        int rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            bytes.put((byte) (rest | 0x80));
        }
        bytes.put((byte) rest);
        return this;
    }

    public Packet add(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        add(utf8.length);
        makeRoom(utf8.length);
        bytes.put(utf8);
        return this;
    }

    public int nextNumber() {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            number |= (next & 0x7F) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    public String nextText() {
        int length = nextNumber();
        int start = bytes.position();
        bytes.position(start + length);
        return new String(bytes.array(), bytes.arrayOffset() + start, length, UTF_8);
    }

    byte[] packed() {
        return Arrays.copyOfRange(bytes.array(), bytes.arrayOffset(), bytes.arrayOffset() + bytes.position());
    }

    private void makeRoom(int length) {
        if (bytes.remaining() < length) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity() + length).put(bytes.flip());
        }
    }
}
