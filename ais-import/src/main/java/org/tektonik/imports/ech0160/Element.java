package org.tektonik.imports.ech0160;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tektonik.imports.Place;
import org.tektonik.imports.spill.Packet;

/** An element of the metadata without the units inside it. Its text is stripped, and empty if it has none. */
record Element(String name, String text, Map<String, String> attributes, List<Element> children, Place place) {
    Optional<Element> child(String name) {
        for (Element child : children) {
            if (child.name.equals(name)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** The text of a child, unless it is absent or empty. */
    @Nullable
    String textOf(String name) {
        return child(name).map(Element::text).filter(text -> !text.isEmpty()).orElse(null);
    }

    Packet pack(Packet packet) {
        packet.add(name)
                .add(text)
                .add(Objects.requireNonNullElse(place.line(), 0))
                .add(attributes.size());
        attributes.forEach((key, value) -> packet.add(key).add(value));
        packet.add(children.size());
        children.forEach(child -> child.pack(packet));
        return packet;
    }

    static Element unpack(Packet packet, String file) {
        String name = packet.nextText();
        String text = packet.nextText();
        Place place = new Place(file, packet.nextNumber(), name);
        int count = packet.nextNumber();
        Map<String, String> attributes = count == 0 ? Map.of() : new LinkedHashMap<>();
        for (; count > 0; count--) {
            attributes.put(packet.nextText(), packet.nextText());
        }
        Element[] children = new Element[packet.nextNumber()];
        Arrays.setAll(children, i -> unpack(packet, file));
        return new Element(name, text, attributes, Arrays.asList(children), place);
    }
}
