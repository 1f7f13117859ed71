package org.tektonik.export.ead;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.export.Remainder;
import org.tektonik.export.xml.XmlOutput;

/** Writes text as EAD has it: white space means nothing, a line ends with lb, and an empty line starts a new p. */
record Prose(XmlOutput xml, EadVersion version, Remainder remainder) {
    private static final Pattern SPACES = Pattern.compile("[ \\t\\r]+");
    private static final Pattern LINE_BREAK = Pattern.compile(" ?\\n ?");
    private static final Pattern EMPTY_LINES = Pattern.compile("\\n{3,}");

    /** The text as a reader of EAD gets it back. */
    static String tidy(String text) {
        if (text.indexOf('\n') < 0 && text.indexOf('\t') < 0 && text.indexOf('\r') < 0 && !text.contains("  ")) {
            return text.strip();
        }
        String lines = LINE_BREAK.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("\n");
        return EMPTY_LINES.matcher(lines).replaceAll("\n\n").strip();
    }

    /** The text on one line, for attributes and for elements that take no lb. */
    static @Nullable String line(@Nullable String text) {
        return text == null ? null : tidy(text.replace('\n', ' '));
    }

    /** The tidy text; the stated one goes to the remainder if it differs. */
    String tidy(String attribute, String stated) {
        String written = tidy(stated);
        remainder.keepUnlessSame(attribute, stated, written);
        return written;
    }

    XmlOutput start(String name, @Nullable String type) {
        return xml.start(name).attribute(version.typeAttribute(), type);
    }

    /** Writes tidy text into the open element, and ends that. */
    void lines(String text) {
        int from = 0;
        for (int to = text.indexOf('\n'); to >= 0; to = text.indexOf('\n', from)) {
            // The space keeps words apart for those who ignore lb.
            xml.text(text.substring(from, to) + " ").start("lb").end();
            from = to + 1;
        }
        xml.text(text.substring(from)).end();
    }

    /** Writes tidy text into the open element, and leaves that open. */
    void paragraphs(String text) {
        int from = 0;
        for (int to = text.indexOf("\n\n"); to >= 0; to = text.indexOf("\n\n", from)) {
            xml.start("p");
            lines(text.substring(from, to));
            from = to + 2;
        }
        xml.start("p");
        lines(text.substring(from));
    }
}
