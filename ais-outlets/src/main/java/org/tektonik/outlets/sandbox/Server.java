package org.tektonik.outlets.sandbox;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.function.BiFunction;

/** The server, as a program in a sandbox sees it. */
public final class Server {
    private final DataInputStream in = new DataInputStream(System.in);
    private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));

    private Server() {}

    /** Answers the server's messages until it is gone. */
    @SuppressWarnings("FutureReturnValueIgnored") // Halting has no outcome to wait for.
    public static void serve(BiFunction<Message, Server, Message> program) throws IOException {
        // An endless query reads no input, and must not outlive a server that was killed.
        ProcessHandle.current()
                .parent()
                .ifPresent(parent ->
                        parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
        Server server = new Server();
        System.setOut(System.err);
        Message answer = Message.of(Message.Kind.DONE);
        while (true) {
            Message request;
            try {
                request = server.ask(answer);
            } catch (EOFException gone) {
                return;
            }
            try {
                answer = program.apply(request, server);
            } catch (StackOverflowError e) {
                answer = Message.of(Message.Kind.INVALID, "is nested or recurses too deeply.");
            }
        }
    }

    public Message ask(Message message) throws IOException {
        message.writeTo(out);
        return Message.readFrom(in);
    }
}
