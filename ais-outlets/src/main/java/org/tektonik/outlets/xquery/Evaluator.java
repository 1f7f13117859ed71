package org.tektonik.outlets.xquery;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.s9api.SaxonApiException;
import org.tektonik.outlets.sandbox.Message;
import org.tektonik.outlets.sandbox.Server;

/** The program in the sandbox: it compiles a query, and then tells which of the records it is sent the query keeps. */
public final class Evaluator {
    private Evaluator() {}

    public static void main(String[] arguments) throws IOException {
        ConfinedQuery query = new ConfinedQuery();
        Server.serve((request, server) -> request.kind() == Message.Kind.QUERY
                ? compile(query, request.texts().get(0))
                : test(query, request.texts()));
    }

    private static Message compile(ConfinedQuery query, String text) {
        try {
            query.compile(text);
            return Message.of(Message.Kind.DONE);
        } catch (SaxonApiException | RuntimeException e) {
            return Message.of(Message.Kind.INVALID, "cannot be run: %.500s".formatted(e.getMessage()));
        }
    }

    private static Message test(ConfinedQuery query, List<String> records) {
        List<String> kept = new ArrayList<>();
        try {
            for (int place = 0; place < records.size(); place++) {
                if (query.keeps(records.get(place))) {
                    kept.add(Integer.toString(place));
                }
            }
            return new Message(Message.Kind.DONE, kept);
        } catch (SaxonApiException | RuntimeException e) {
            return Message.of(Message.Kind.INVALID, "failed on a record: %.500s".formatted(e.getMessage()));
        }
    }
}
