package org.tektonik.imports.ech0160;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Property;

/** An element's children, from which the crosswalk takes what it maps. Whatever is left is kept as properties. */
final class Fields {
    private final Element element;
    private final Set<String> taken = new HashSet<>();

    Fields(Element element) {
        this.element = element;
    }

    Element element() {
        return element;
    }

    List<Element> takeAll(String name) {
        taken.add(name);
        List<Element> found = new ArrayList<>(1);
        for (Element child : element.children()) {
            if (child.name().equals(name)) {
                found.add(child);
            }
        }
        return found;
    }

    Optional<Element> take(String name) {
        Optional<Element> found = element.child(name);
        found.ifPresent(child -> taken.add(name));
        return found;
    }

    /** The fields of a part, which are none if it is absent. */
    Fields part(String name) {
        return new Fields(take(name).orElse(new Element(name, "", Map.of(), List.of(), element.place())));
    }

    /** The texts of all children with these names, one a line. */
    @Nullable
    String text(String... names) {
        String lines = null;
        for (String name : names) {
            for (Element child : element.children()) {
                if (child.name().equals(name)) {
                    taken.add(name);
                    lines = lines(lines, Dates.isDate(child) ? Dates.words(child) : child.text());
                }
            }
        }
        return lines;
    }

    /** For a value that would mean nothing without its name. */
    @Nullable
    String labelled(String name) {
        String text = text(name);
        return text == null ? null : capitalized(name) + ": " + text;
    }

    static @Nullable String lines(@Nullable String... texts) {
        String lines = null;
        for (String text : texts) {
            if (text != null && !text.isEmpty()) {
                lines = lines == null ? text : lines + "\n" + text;
            }
        }
        return lines;
    }

    /** The attributes, and the children that nothing took. */
    List<Property> rest() {
        return properties(element, taken, false);
    }

    private static List<Property> properties(Element parent, Set<String> except, boolean inVorgang) {
        List<Property> properties = new ArrayList<>();
        parent.attributes()
                .forEach((name, value) -> properties.add(Property.of(inVorgang ? capitalized(name) : name, value)));
        for (Element child : parent.children()) {
            if (except.contains(child.name())) {
                continue;
            }
            if (child.name().equals("zusatzDaten")) {
                properties.addAll(properties(child, Set.of(), false));
            } else {
                Property property = property(child, inVorgang || child.name().equals("vorgang"));
                if (property.value() != null
                        || !property.properties().isEmpty()
                        || !child.attributes().isEmpty()) {
                    properties.add(property);
                }
            }
        }
        return properties;
    }

    /** eCH-0257 capitalizes the keys of a Vorgang. */
    private static Property property(Element element, boolean inVorgang) {
        String name = element.name();
        if (name.equals("merkmal") || name.equals("eigenschaft")) {
            return Property.of(element.attributes().getOrDefault("name", name), element.text());
        }
        String key = inVorgang ? capitalized(name) : name;
        return Dates.isDate(element)
                ? Property.of(key, Dates.words(element))
                : new Property(key, element.text(), properties(element, Set.of(), inVorgang));
    }

    private static String capitalized(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
