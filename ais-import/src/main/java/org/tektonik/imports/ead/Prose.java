package org.tektonik.imports.ead;

import java.util.Map;
import java.util.Set;
import org.tektonik.imports.xml.XmlElement;
import org.tektonik.imports.xml.XmlNode;

/**
 * The text of an element with mixed content. Markup is dropped, but lines, paragraphs and the addresses of links stay.
 *
 * @param open what anyone may read
 * @param internal what stands in an element with audience="internal"
 */
record Prose(String open, String internal) {
    private static final Set<String> PARAGRAPHS =
            Set.of("p", "head", "blockquote", "list", "chronlist", "table", "address", "note");
    private static final Set<String> LINES =
            Set.of("item", "defitem", "chronitem", "row", "listhead", "addressline", "indexentry");

    /** Elements that hold no text of their own, so that their children need something between them. */
    private static final Map<String, String> SEPARATORS = Map.ofEntries(
            Map.entry("defitem", ": "),
            Map.entry("chronitem", ": "),
            Map.entry("eventgrp", "; "),
            Map.entry("chronitemset", "; "),
            Map.entry("row", " | "),
            Map.entry("listhead", " | "),
            Map.entry("indexentry", " "),
            Map.entry("daterange", "–"),
            Map.entry("dateset", ", "),
            Map.entry("languageset", ", "),
            Map.entry("bibliography", "\n"),
            Map.entry("otherfindaid", "\n"),
            Map.entry("relatedmaterial", "\n"),
            Map.entry("separatedmaterial", "\n"));

    static Prose of(XmlElement element) {
        Text open = new Text();
        Text internal = new Text();
        append(element, Tags.isInternal(element) ? internal : open, internal);
        return new Prose(open.toString(), internal.toString());
    }

    /** All the text, for a place that is never public. */
    static String whole(XmlElement element) {
        Text all = new Text();
        append(element, all, all);
        return all.toString();
    }

    private static void append(XmlElement element, Text text, Text internal) {
        String separator = SEPARATORS.get(element.name());
        XmlElement previous = null;
        for (XmlNode node : element.content()) {
            if (!(node instanceof XmlElement child)) {
                text.words(node.text());
                previous = node.text().isBlank() ? previous : null;
                continue;
            }
            Text target = Tags.isInternal(child) ? internal : text;
            if (previous != null) {
                target.between(separator != null ? separator : between(previous, child));
            }
            int breaks =
                    PARAGRAPHS.contains(child.name()) ? 2 : separator == null && LINES.contains(child.name()) ? 1 : 0;
            target.atLeast(
                    Math.max(breaks, Tags.isInternal(child) && separator == null && !Tags.isInternal(element) ? 1 : 0));
            append(child, target, internal);
            target.atLeast(breaks);
            previous = child;
        }
        if (element.name().equals("lb")) {
            text.lineBreak();
        }
        String address = Tags.attribute(element, "href");
        if (!address.isEmpty() && !element.text().contains(address)) {
            text.words(element.text().isBlank() ? address : " (" + address + ")");
        }
    }

    /** The parts of a name, or several names or languages, often stand with nothing between them. */
    private static String between(XmlElement previous, XmlElement next) {
        boolean listed = previous.name().equals(next.name())
                && (next.name().equals("part")
                        || next.name().endsWith("name")
                        || next.name().equals("language"));
        return listed ? ", " : "";
    }

    /** Text in which white space is written only when more words follow it. */
    private static final class Text {
        private final StringBuilder text = new StringBuilder();
        private int breaks;
        private String gap = "";

        void words(String run) {
            for (int i = 0; i < run.length(); i++) {
                char c = run.charAt(i);
                if (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
                    gap = gap.isEmpty() ? " " : gap;
                } else {
                    if (!text.isEmpty()) {
                        text.append(breaks == 0 ? gap : breaks == 1 ? "\n" : "\n\n");
                    }
                    text.append(c);
                    breaks = 0;
                    gap = "";
                }
            }
        }

        void between(String separator) {
            gap = separator.isEmpty() ? gap : separator;
        }

        void lineBreak() {
            breaks++;
        }

        void atLeast(int lineBreaks) {
            breaks = Math.max(breaks, lineBreaks);
        }

        @Override
        public String toString() {
            return text.toString().strip();
        }
    }
}
