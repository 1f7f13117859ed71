package org.tektonik.imports.xml;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.imports.Place;

/** A small part of a file, held in memory. Elements and attributes are looked up by their local names. */
public record XmlElement(QName qualifiedName, Map<QName, String> attributes, List<XmlNode> content, Place place)
        implements XmlNode {
    private static final XMLOutputFactory WRITERS = new WstxOutputFactory();

    static {
        WRITERS.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, true);
    }

    public String name() {
        return qualifiedName.getLocalPart();
    }

    public @Nullable String attribute(String name) {
        for (Map.Entry<QName, String> attribute : attributes.entrySet()) {
            if (attribute.getKey().getLocalPart().equals(name)) {
                return attribute.getValue();
            }
        }
        return null;
    }

    public List<XmlElement> children() {
        List<XmlElement> children = new ArrayList<>();
        for (XmlNode node : content) {
            if (node instanceof XmlElement child) {
                children.add(child);
            }
        }
        return children;
    }

    public List<XmlElement> children(String name) {
        return children().stream().filter(child -> child.name().equals(name)).toList();
    }

    public Optional<XmlElement> child(String name) {
        for (XmlNode node : content) {
            if (node instanceof XmlElement child && child.name().equals(name)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    @Override
    public String text() {
        return content.size() == 1
                ? content.get(0).text()
                : content.stream().map(XmlNode::text).collect(Collectors.joining());
    }

    /** The element as a document of its own, which declares the namespaces that it uses. */
    public String toXml() {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter out = WRITERS.createXMLStreamWriter(text);
            writeTo(out);
            out.close();
        } catch (XMLStreamException e) {
            throw AisException.invalid(name(), "cannot be kept as XML: " + e.getMessage())
                    .causedBy(e);
        }
        return text.toString();
    }

    private void writeTo(XMLStreamWriter out) throws XMLStreamException {
        out.writeStartElement(qualifiedName.getPrefix(), name(), qualifiedName.getNamespaceURI());
        for (Map.Entry<QName, String> attribute : attributes.entrySet()) {
            QName key = attribute.getKey();
            out.writeAttribute(key.getPrefix(), key.getNamespaceURI(), key.getLocalPart(), attribute.getValue());
        }
        for (XmlNode node : content) {
            if (node instanceof XmlElement child) {
                child.writeTo(out);
            } else {
                out.writeCharacters(node.text());
            }
        }
        out.writeEndElement();
    }
}
