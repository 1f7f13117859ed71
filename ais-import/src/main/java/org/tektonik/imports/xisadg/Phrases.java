package org.tektonik.imports.xisadg;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tektonik.imports.xml.XmlElement;
import org.tektonik.imports.xml.XmlNode;

/** Turns an element that may hold dates, properties or a vendor's blocks into lines of text. */
final class Phrases {
    private static final Pattern VENDOR_BLOCK = Pattern.compile("\\[scope:block key=\"([^\"]{0,200})\"]");
    private static final String VENDOR_BLOCK_END = "[/scope:block]";

    private Phrases() {}

    static String of(XmlElement element) {
        String own = withoutVendorBlocks(ownText(element));
        List<String> lines = new ArrayList<>(List.of(own, dates(element)));
        for (XmlElement child : element.children()) {
            if (!Dates.ELEMENTS.contains(child.name())) {
                lines.add(of(child));
            }
        }
        lines.removeIf(String::isEmpty);
        String label = element.attribute(element.name().equals("content") ? "contentQualifier" : "key");
        String text = String.join("\n", lines);
        return label == null || text.isEmpty() ? text : label.replace('_', ' ') + ": " + text;
    }

    /** The text that stands directly in the element. */
    static String ownText(XmlElement element) {
        StringBuilder text = new StringBuilder();
        for (XmlNode node : element.content()) {
            if (node instanceof XmlNode.Text run) {
                text.append(run.text());
            }
        }
        return text.toString().strip();
    }

    /** Any dates directly in the element, in words. */
    static String dates(XmlElement element) {
        StringBuilder words = new StringBuilder();
        for (XmlElement child : element.children()) {
            if (Dates.ELEMENTS.contains(child.name())) {
                words.append(child.name().startsWith("to") ? " – " : " ");
                words.append(Dates.isCirca(child) ? "ca. " : "")
                        .append(child.text().strip());
            }
        }
        return words.toString().strip();
    }

    private static String withoutVendorBlocks(String text) {
        if (!text.contains(VENDOR_BLOCK_END)) {
            return text;
        }
        return Stream.of(text.split(Pattern.quote(VENDOR_BLOCK_END), -1))
                .map(block -> VENDOR_BLOCK.matcher(block).replaceAll("$1: ").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
