package org.tektonik.contract.authority;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.tektonik.contract.AisException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSSerializer;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's DOM, as far as MADS needs it. A DOCTYPE is refused, so nothing outside the text is ever read. */
final class MadsDom {
    private static final int MAX_DEPTH = 100;

    private MadsDom() {}

    static Element parse(String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            Document document = builder.parse(new InputSource(new StringReader(xml.replaceFirst("^[\uFEFF\\s]+", ""))));
            if (!document.getXmlVersion().equals("1.0")) {
                throw AisException.invalid("mads", "must be XML 1.0.");
            }
            return document.getDocumentElement();
        } catch (SAXParseException e) {
            throw AisException.invalid(
                            "mads",
                            "is not readable XML at its line %d: %s".formatted(e.getLineNumber(), e.getMessage()))
                    .causedBy(e);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Comments are left out: they are remarks among staff, and no part of the record. */
    static String write(Element root) {
        LSSerializer serializer =
                ((DOMImplementationLS) root.getOwnerDocument().getImplementation()).createLSSerializer();
        serializer.getDomConfig().setParameter("xml-declaration", false);
        serializer.getDomConfig().setParameter("comments", false);
        serializer.setNewLine("\n");
        return serializer.writeToString(root);
    }

    static Element copy(Element root) {
        return (Element) root.cloneNode(true);
    }

    static Element append(Element parent, String name) {
        return (Element)
                parent.appendChild(parent.getOwnerDocument().createElementNS(Mads.NAMESPACE, qualified(parent, name)));
    }

    static void rename(Element element, String name) {
        element.getOwnerDocument().renameNode(element, Mads.NAMESPACE, qualified(element, name));
    }

    static List<Element> children(Element parent) {
        return nodes(parent)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    static List<Element> children(Element parent, String name) {
        return children(parent).stream()
                .filter(child -> child.getLocalName().equals(name))
                .toList();
    }

    /** The elements, this one included, that hold no further ones. */
    static Stream<Element> leaves(Element element) {
        List<Element> children = children(element);
        return children.isEmpty() ? Stream.of(element) : children.stream().flatMap(MadsDom::leaves);
    }

    static boolean hasOwnText(Element element) {
        return nodes(element)
                .anyMatch(node -> node instanceof Text text && !text.getData().isBlank());
    }

    private static Stream<Node> nodes(Element parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling);
    }

    private static String qualified(Element like, String name) {
        return like.getPrefix() == null ? name : like.getPrefix() + ":" + name;
    }
}
