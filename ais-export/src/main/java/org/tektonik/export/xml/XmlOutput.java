package org.tektonik.export.xml;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.codehaus.stax2.XMLStreamWriter2;
import org.jspecify.annotations.Nullable;

/**
 * Writes one XML document in UTF-8. Any text comes back unchanged from a parser, line breaks in attributes too.
 * Names are written as given, prefix included. A failure of the stream is an {@link UncheckedIOException}.
 */
public final class XmlOutput {
    private static final XMLOutputFactory FACTORY = new WstxOutputFactory();

    /** Deeper elements are not indented further, so that a deep tree does not consist of tabs. */
    private static final char[] INDENT = ("\n" + "\t".repeat(24)).toCharArray();

    private static final int NOWHERE = Integer.MAX_VALUE;

    @FunctionalInterface
    private interface Step {
        void run() throws XMLStreamException;
    }

    private final XMLStreamWriter xml;
    private final Deque<String> unused = new ArrayDeque<>();
    private int depth;
    private boolean hasChildren;

    /** From this depth on, white space would be content. */
    private int verbatimFrom;

    private XmlOutput(OutputStream out, int verbatimFrom) {
        this.verbatimFrom = verbatimFrom;
        try {
            xml = FACTORY.createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
        } catch (XMLStreamException failure) {
            throw unchecked(failure);
        }
    }

    public static XmlOutput indented(OutputStream out) {
        return new XmlOutput(out, NOWHERE);
    }

    public static XmlOutput compact(OutputStream out) {
        return new XmlOutput(out, -1);
    }

    public XmlOutput start(String name) {
        while (!unused.isEmpty()) {
            open(unused.removeFirst());
        }
        return open(name);
    }

    /** Starts an element without attributes that is left out unless another is started inside it. */
    public XmlOutput startIfUsed(String name) {
        unused.addLast(name);
        return this;
    }

    private XmlOutput open(String name) {
        return run(() -> {
            indent(depth);
            xml.writeStartElement(name);
            depth++;
            hasChildren = false;
        });
    }

    /** Declares a namespace; the empty prefix makes it the default. */
    public XmlOutput namespace(String prefix, String uri) {
        return run(() -> xml.writeNamespace(prefix, uri));
    }

    /** Writes nothing for an absent value. */
    public XmlOutput attribute(String name, @Nullable String value) {
        return value == null ? this : run(() -> xml.writeAttribute(name, value));
    }

    /** From here to its end, the open element is not indented. */
    public XmlOutput text(String text) {
        verbatimFrom = Math.min(verbatimFrom, depth);
        return run(() -> xml.writeCharacters(text));
    }

    /** Well-formed elements that another output has written. */
    public XmlOutput markup(String elements) {
        return text("").run(() -> ((XMLStreamWriter2) xml).writeRaw(elements));
    }

    /** An element that holds only text; nothing if the text is absent. */
    public XmlOutput element(String name, @Nullable String text) {
        return text == null ? this : start(name).text(text).end();
    }

    /** A processing instruction. The data must not hold the two characters that end one. */
    public XmlOutput instruction(String target, String data) {
        return run(() -> {
            indent(depth);
            xml.writeProcessingInstruction(target, data);
        });
    }

    public XmlOutput end() {
        if (unused.pollLast() != null) {
            return this;
        }
        return run(() -> {
            if (hasChildren) {
                indent(depth - 1);
            }
            xml.writeEndElement();
            if (verbatimFrom == depth--) {
                verbatimFrom = NOWHERE;
            }
            hasChildren = true;
        });
    }

    /** Ends all open elements, flushes the stream and leaves it open. */
    public void finish() {
        while (depth > 0) {
            end();
        }
        run(() -> {
            indent(0);
            xml.flush();
        });
    }

    private void indent(int level) throws XMLStreamException {
        if (depth < verbatimFrom) {
            xml.writeCharacters(INDENT, 0, Math.min(level + 1, INDENT.length));
        }
    }

    private XmlOutput run(Step step) {
        try {
            step.run();
            return this;
        } catch (XMLStreamException failure) {
            throw unchecked(failure);
        }
    }

    private static UncheckedIOException unchecked(XMLStreamException failure) {
        return new UncheckedIOException(failure.getCause() instanceof IOException io ? io : new IOException(failure));
    }
}
