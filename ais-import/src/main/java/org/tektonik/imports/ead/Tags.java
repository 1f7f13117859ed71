package org.tektonik.imports.ead;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.tektonik.contract.description.Property;
import org.tektonik.imports.xml.XmlElement;

/** What the names and common attributes of EAD elements say. */
final class Tags {
    private static final Set<String> COMPONENTS =
            Set.of("c", "c01", "c02", "c03", "c04", "c05", "c06", "c07", "c08", "c09", "c10", "c11", "c12");

    private Tags() {}

    static boolean isComponent(String name) {
        return COMPONENTS.contains(name);
    }

    /** Whether the element only wraps components or notes. */
    static boolean isGroup(String name) {
        return name.equals("dsc") || name.equals("descgrp");
    }

    static boolean isInternal(XmlElement element) {
        return attribute(element, "audience").equalsIgnoreCase("internal");
    }

    static XmlElement asInternal(XmlElement element) {
        Map<QName, String> attributes = new LinkedHashMap<>(element.attributes());
        attributes.keySet().removeIf(name -> name.getLocalPart().equals("audience"));
        attributes.put(new QName("audience"), "internal");
        return new XmlElement(element.qualifiedName(), attributes, element.content(), element.place());
    }

    /** The children, each internal if the parent is. */
    static List<XmlElement> children(XmlElement parent) {
        return isInternal(parent)
                ? parent.children().stream().map(Tags::asInternal).toList()
                : parent.children();
    }

    /** The type of EAD 2002 or the localtype of EAD3. */
    static String type(XmlElement element) {
        return attribute(element, "localtype", "type");
    }

    /** The first of the attributes that has a value, else the empty text. */
    static String attribute(XmlElement element, String... names) {
        for (String name : names) {
            String value = element.attribute(name);
            if (value != null && !value.isBlank()) {
                return value.strip();
            }
        }
        return "";
    }

    /** An element that has no home in ISAD(G), with all its text and its attributes. */
    static Property asProperty(XmlElement element) {
        List<Property> attributes = new ArrayList<>();
        element.attributes().forEach((name, value) -> attributes.add(Property.of(name.getLocalPart(), value)));
        return new Property(element.name(), Prose.whole(element), attributes);
    }
}
