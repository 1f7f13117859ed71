package org.tektonik.imports.xml;

/** A part of an element's mixed content. */
public sealed interface XmlNode permits XmlElement, XmlNode.Text {
    /** All text in and below this node, as it stands. */
    String text();

    /** A run of characters. One text may come as several runs. */
    record Text(String text) implements XmlNode {}
}
