package org.tektonik.outlets.sandbox;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the server and a sandbox say to each other over its standard streams. */
public record Message(Kind kind, List<String> texts) {
    /** What a message is for. */
    public enum Kind {
        /** To the sandbox: a query to compile or run. */
        QUERY,
        /** To the sandbox: records to work on. */
        DATA,
        /** To the server: a request for records. */
        FIND,
        /** To the server: the work is done. */
        DONE,
        /** To the server: the query is at fault, and the text completes a sentence about it. */
        INVALID,
        /** To the server: like INVALID, for a query that passed a limit. */
        PAST_LIMIT
    }

    public static Message of(Kind kind, String... texts) {
        return new Message(kind, List.of(texts));
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeUTF(kind.name());
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
        out.flush();
    }

    static Message readFrom(DataInputStream in) throws IOException {
        String name = in.readUTF();
        Kind kind = Stream.of(Kind.values())
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(EOFException::new);
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            byte[] bytes = new byte[in.readInt()];
            in.readFully(bytes);
            texts.add(new String(bytes, StandardCharsets.UTF_8));
        }
        return new Message(kind, texts);
    }
}
