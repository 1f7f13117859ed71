package org.tektonik.imports.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.ctc.wstx.exc.WstxEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Values;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;
import org.tektonik.imports.source.SourceFile;
import org.tektonik.imports.source.Utf8Check;

/**
 * Walks an XML file once, by local names. It stands on the start of an element, which the caller then consumes in one
 * of four ways: {@link #text}, {@link #element}, {@link #skip}, or {@link #nextChild} until that is false. XML that is
 * not well-formed ends in a refusal with its line.
 */
public final class XmlCursor implements AutoCloseable {
    /** What one call of {@link #element} may hold in memory. */
    public static final int MAX_ELEMENT_CHARS = 16 << 20;

    /** What an element or attribute costs in memory, counted in characters. */
    private static final int NODE_CHARS = 32;

    /** A tag after any byte order mark, in UTF-8, UTF-16 or UTF-32; or the declaration in EBCDIC. */
    private static final Pattern XML_START =
            Pattern.compile("[\\x00\\xEF\\xBB\\xBF\\xFE\\xFF\\s]*+<|\\x4C\\x6F\\xA7\\x94");

    private final SourceFile file;
    private final Findings findings;
    private final InputStream in;
    private final XMLStreamReader xml;
    private BiConsumer<String, String> instructions = (target, data) -> {};
    private boolean hasDoctype;
    private int depth;
    private long charsRead;

    private XmlCursor(SourceFile file, Findings findings, InputStream in) throws XMLStreamException {
        this.file = file;
        this.findings = findings;
        this.in = in;
        this.xml = SafeParser.open(in, this::externalEntity, this::undeclaredEntity);
    }

    /** Opens a cursor on the root element. */
    public static XmlCursor open(SourceFile file, Findings findings) {
        try {
            InputStream in = file.open();
            try {
                XmlCursor cursor = new XmlCursor(file, findings, in);
                cursor.nextChild();
                return cursor;
            } catch (XMLStreamException e) {
                in.close();
                throw malformed(e, new Place(file.path(), 1, null), findings);
            } catch (RuntimeException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean looksLikeXml(SourceFile file) {
        return XML_START.matcher(new String(file.head(1024), ISO_8859_1)).lookingAt();
    }

    public String name() {
        return xml.getLocalName();
    }

    /** Empty if there is none. */
    public String namespace() {
        return Objects.requireNonNullElse(xml.getNamespaceURI(), "");
    }

    public int line() {
        return xml.getLocation().getLineNumber();
    }

    public Place place() {
        return new Place(file.path(), line(), xml.hasName() ? name() : null);
    }

    /** How much has been passed so far, in the measure of {@link #MAX_ELEMENT_CHARS}. */
    public long charsRead() {
        return charsRead;
    }

    /** The attribute of that local name, in any namespace. */
    public @Nullable String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    /** The current element with its attributes and none of its content. The cursor stays where it is. */
    public XmlElement tag() {
        return tag(List.of());
    }

    /** Moves to the next child of the element that was last entered, or to that element's end and returns false. */
    public boolean nextChild() {
        while (true) {
            int event = next();
            if (event == START_ELEMENT || event == END_ELEMENT) {
                return event == START_ELEMENT;
            }
            if (isText(event) && !xml.isWhiteSpace()) {
                String message = "The text \"%.60s\" stands between elements and is left out.";
                findings.warning(
                        "stray-text", place(), message.formatted(xml.getText().strip()));
            }
        }
    }

    /** Like {@link #nextChild()}, for an element that may hold text, which is appended. */
    public boolean nextChild(StringBuilder text) {
        int event = next();
        for (; event != START_ELEMENT && event != END_ELEMENT; event = next()) {
            if (isText(event)) {
                text.append(xml.getText());
            }
            if (text.length() > Values.MAX_TEXT_BYTES) {
                throw findings.fatal("too-long", place(), "An element holds more than 1 MB of text.");
            }
        }
        return event == START_ELEMENT;
    }

    /** All text in the current element and below it, as it stands. */
    public String text() {
        return element().text();
    }

    /** Reads the current element with all that it holds. */
    public XmlElement element() {
        return element(charsRead + MAX_ELEMENT_CHARS);
    }

    /** Tells the listener the target and data of each processing instruction that is passed from now on. */
    public void onInstruction(BiConsumer<String, String> listener) {
        instructions = listener;
    }

    public void skip() {
        for (int outside = depth - 1; depth > outside; ) {
            next();
        }
    }

    /** Reads on to the end of the file, where a second document or other rubbish may stand. */
    public void finish() {
        while (xml.getEventType() != END_DOCUMENT) {
            next();
        }
    }

    private XmlElement element(long limit) {
        List<XmlNode> content = new ArrayList<>(2);
        XmlElement element = tag(content);
        long textLength = 0;
        for (int event = next(); event != END_ELEMENT; event = next()) {
            if (event == START_ELEMENT) {
                content.add(element(limit));
            } else if (isText(event)) {
                content.add(new XmlNode.Text(xml.getText()));
                textLength += xml.isWhiteSpace() ? 0 : xml.getTextLength();
            }
            if (textLength > Values.MAX_TEXT_BYTES || charsRead > limit) {
                String size = charsRead > limit ? "16 MB" : "1 MB of text";
                throw findings.fatal(
                        "too-long", element.place(), "<%s> holds more than %s.".formatted(element.name(), size));
            }
        }
        return element;
    }

    private XmlElement tag(List<XmlNode> content) {
        Map<QName, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new LinkedHashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeName(i), xml.getAttributeValue(i));
        }
        return new XmlElement(xml.getName(), attributes, content, place());
    }

    private int next() {
        try {
            int event = xml.next();
            hasDoctype |= event == DTD;
            if (event == START_ELEMENT) {
                depth++;
                charsRead += NODE_CHARS;
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    charsRead += NODE_CHARS + xml.getAttributeValue(i).length();
                }
            } else if (event == END_ELEMENT) {
                depth--;
            } else if (isText(event)) {
                charsRead += xml.getTextLength();
            } else if (event == PROCESSING_INSTRUCTION) {
                instructions.accept(xml.getPITarget(), xml.getPIData());
            }
            if (charsRead > file.size() * NODE_CHARS + MAX_ELEMENT_CHARS) {
                throw findings.fatal("entity-expansion", place(), "Entities expand to many times the file's size.");
            }
            return event;
        } catch (XMLStreamException e) {
            Location at = Objects.requireNonNullElse(e.getLocation(), xml.getLocation());
            // The parser decodes far ahead of where it stands.
            int undecodable = e.getCause() instanceof CharConversionException
                    ? Utf8Check.of(file).firstBrokenLine()
                    : 0;
            int line = undecodable > 0 ? undecodable : Math.max(1, at.getLineNumber());
            throw malformed(e, new Place(file.path(), line, null), findings);
        }
    }

    private static boolean isText(int event) {
        return event == CHARACTERS || event == CDATA || event == SPACE;
    }

    private static AisException malformed(XMLStreamException e, Place place, Findings findings) {
        String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        if (e.getCause() instanceof ZipException) {
            return findings.fatal("zip-damaged", place, "The zip is damaged: " + cause);
        }
        return e instanceof WstxEOFException
                ? findings.fatal("cut-off", place, "The file is cut off: " + cause)
                : findings.fatal("malformed-xml", place, "The XML cannot be read: " + cause);
    }

    private void externalEntity(String address) {
        findings.warning("external-entity", entityPlace(), "The external entity " + address + " is not loaded.");
    }

    /** With a DOCTYPE, the entity may be declared in a DTD that is not loaded. Without one, it is a mistake. */
    private @Nullable String undeclaredEntity(String name) {
        if (!hasDoctype) {
            return null;
        }
        findings.warning(
                "unknown-entity", entityPlace(), "The entity &" + name + "; is not declared and stays as written.");
        return "&amp;" + name + ";";
    }

    private Place entityPlace() {
        return new Place(file.path(), line(), null);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
