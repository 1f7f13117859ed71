package org.tektonik.outlets.sparql;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NiceIterator;
import org.apache.jena.util.iterator.NullIterator;
import org.jspecify.annotations.Nullable;
import org.tektonik.outlets.sandbox.Server;

/** The graph that Jena queries in the sandbox. It holds nothing, and asks the server for each pattern. */
final class AskingGraph extends GraphBase {
    private final Server server;

    AskingGraph(Server server) {
        this.server = server;
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        Node object = pattern.getObject();
        boolean text = object.isLiteral() && !object.getLiteralLexicalForm().isEmpty();
        if (!isIriOrAny(pattern.getSubject()) || !isIriOrAny(pattern.getPredicate()) || !(text || isIriOrAny(object))) {
            return NullIterator.instance();
        }
        return new Answers(new Lookup(
                iri(pattern.getSubject()),
                iri(pattern.getPredicate()),
                text ? object.getLiteralLexicalForm() : iri(object),
                text ? object.getLiteralDatatypeURI() : null,
                ""));
    }

    private static boolean isIriOrAny(Node node) {
        return !node.isConcrete() || (node.isURI() && !node.getURI().isEmpty());
    }

    private static @Nullable String iri(Node node) {
        return node.isURI() ? node.getURI() : null;
    }

    private final class Answers extends NiceIterator<Triple> {
        private final Deque<Triple> ready = new ArrayDeque<>();
        private @Nullable Lookup pending;

        Answers(Lookup first) {
            pending = first;
        }

        @Override
        public boolean hasNext() {
            while (ready.isEmpty() && pending != null) {
                pending = fetch(pending);
            }
            return !ready.isEmpty();
        }

        @Override
        public Triple next() {
            ensureHasNext();
            return ready.remove();
        }

        private @Nullable Lookup fetch(Lookup lookup) {
            try {
                Lookup.Found found = Lookup.Found.in(server.ask(lookup.message()));
                found.triples()
                        .forEach(triple -> ready.add(Triple.create(
                                NodeFactory.createURI(triple.subject()),
                                NodeFactory.createURI(triple.predicate()),
                                triple.datatype() == null
                                        ? NodeFactory.createURI(triple.object())
                                        : NodeFactory.createLiteralDT(
                                                triple.object(),
                                                TypeMapper.getInstance().getSafeTypeByName(triple.datatype())))));
                return found.next().isEmpty() ? null : lookup.at(found.next());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
