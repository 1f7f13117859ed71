package org.tektonik.outlets.xquery;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import org.tektonik.outlets.sandbox.Message;
import org.tektonik.outlets.sandbox.Sandboxes;

/** Tells for which MADS records a query is true. Every failure is an {@link AisException} that names the cause. */
public final class XQueryFilter implements AutoCloseable {
    private static final Sandboxes SANDBOXES = new Sandboxes(Evaluator.class, "xquery");

    private final Sandboxes.Lease sandbox;

    private XQueryFilter(Sandboxes.Lease sandbox) {
        this.sandbox = sandbox;
    }

    /** The limit holds for all that is done with the filter, from now on. */
    public static XQueryFilter compile(String query, Duration limit) {
        Sandboxes.Lease sandbox = SANDBOXES.lend(query, limit);
        try {
            sandbox.ask(Message.of(Message.Kind.QUERY, query));
            return new XQueryFilter(sandbox);
        } catch (RuntimeException e) {
            sandbox.close();
            throw e;
        }
    }

    /** The places in the list of those records that the query keeps. */
    public BitSet test(List<String> records) {
        BitSet kept = new BitSet();
        sandbox.ask(new Message(Message.Kind.DATA, records))
                .texts()
                .forEach(place -> kept.set(Integer.parseInt(place)));
        return kept;
    }

    @Override
    public void close() {
        sandbox.close();
    }
}
