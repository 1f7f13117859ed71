package org.tektonik.contract.authority;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** Reads and writes the descriptors in an {@code authority} or a {@code variant}. */
final class Heading {
    /** A family name stands before a given one, and dates come last, whatever their order in the file. */
    private static final List<String> NAME_PARTS =
            List.of("family", "", "given", "fullerForm", "termsOfAddress", "date");

    private Heading() {}

    static AuthorityType type(Element heading) {
        Element first = MadsDom.children(heading).get(0);
        return switch (first.getLocalName() + "/" + first.getAttribute("type")) {
            case "name/personal" -> AuthorityType.PERSON;
            case "name/corporate", "name/conference" -> AuthorityType.ORGANISATION;
            case "name/family" -> AuthorityType.FAMILY;
            case "geographic/", "hierarchicalGeographic/" -> AuthorityType.PLACE;
            case "topic/" -> AuthorityType.TOPIC;
            default -> AuthorityType.OTHER;
        };
    }

    static String text(Element heading) {
        return MadsDom.children(heading).stream()
                .map(Heading::descriptor)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" -- "));
    }

    static void write(Element heading, AuthorityType type, String name) {
        List<Element> former = MadsDom.children(heading);
        boolean sameType = !former.isEmpty() && type(heading) == type;
        heading.setTextContent("");
        Element descriptor =
                switch (type) {
                    case PLACE -> MadsDom.append(heading, "geographic");
                    case TOPIC -> MadsDom.append(heading, "topic");
                    case PERSON -> name(heading, "personal");
                    case ORGANISATION -> name(heading, "corporate");
                    case FAMILY -> name(heading, "family");
                    case OTHER -> MadsDom.append(heading, "name");
                };
        for (String reference : List.of("authority", "authorityURI", "valueURI")) {
            if (sameType && former.get(0).hasAttribute(reference)) {
                descriptor.setAttribute(reference, former.get(0).getAttribute(reference));
            }
        }
        Element text = descriptor.getLocalName().equals("name") ? MadsDom.append(descriptor, "namePart") : descriptor;
        text.setTextContent(Mads.normalName(name));
    }

    private static Element name(Element heading, String type) {
        Element name = MadsDom.append(heading, "name");
        name.setAttribute("type", type);
        return name;
    }

    private static String descriptor(Element descriptor) {
        return MadsDom.leaves(descriptor)
                .filter(part -> !part.getLocalName().equals("description"))
                .sorted(Comparator.comparingInt(part -> NAME_PARTS.indexOf(part.getAttribute("type"))))
                .map(part -> Mads.normalName(part.getTextContent()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
