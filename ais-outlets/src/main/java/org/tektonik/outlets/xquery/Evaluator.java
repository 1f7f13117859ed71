package org.tektonik.outlets.xquery;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import net.sf.saxon.s9api.SaxonApiException;

/**
 * The program in the {@link Sandbox}. It answers requests on its standard streams until they close. A request is a
 * command and a number of texts; an answer is an outcome and either a bit for each text or a message.
 */
public final class Evaluator {
    static final int COMPILE = 1;
    static final int TEST = 2;
    static final int DONE = 3;
    static final int REFUSED = 4;

    private final ConfinedQuery query = new ConfinedQuery();
    private final DataInputStream requests = new DataInputStream(System.in);
    private final DataOutputStream answers = new DataOutputStream(System.out);

    private Evaluator() {}

    @SuppressWarnings("FutureReturnValueIgnored") // Halting has no outcome to wait for.
    public static void main(String[] arguments) throws IOException {
        // An endless query reads no input, and must not outlive a server that was killed.
        ProcessHandle.current()
                .parent()
                .ifPresent(server ->
                        server.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
        new Evaluator().serve();
    }

    static void write(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static byte[] read(DataInputStream in) throws IOException {
        int length = in.readInt();
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return bytes;
    }

    private void serve() throws IOException {
        answer(DONE, new byte[0]);
        for (int command = requests.read(); command >= 0; command = requests.read()) {
            BitSet kept = new BitSet();
            String refusal = null;
            for (int i = 0, count = requests.readInt(); i < count; i++) {
                String text = new String(read(requests), StandardCharsets.UTF_8);
                try {
                    if (command == COMPILE) {
                        query.compile(text);
                    } else if (refusal == null) {
                        kept.set(i, query.keeps(text));
                    }
                } catch (SaxonApiException | RuntimeException e) {
                    refusal = "%s: %.500s"
                            .formatted(command == COMPILE ? "cannot be run" : "failed on a record", e.getMessage());
                } catch (StackOverflowError e) {
                    refusal = "is nested or recurses too deeply.";
                }
            }
            answer(
                    refusal == null ? DONE : REFUSED,
                    refusal == null ? kept.toByteArray() : refusal.getBytes(StandardCharsets.UTF_8));
        }
    }

    private void answer(int outcome, byte[] body) throws IOException {
        answers.write(outcome);
        write(answers, body);
        answers.flush();
    }
}
