package org.tektonik.outlets;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.tektonik.contract.Values;
import org.tektonik.export.xml.XmlOutput;

/** What an outlet answers. It is made whole before it is sent, so a failure never leaves half an answer. */
public record Reply(String mediaType, String body) {

    public static Reply xml(Consumer<XmlOutput> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XmlOutput xml = XmlOutput.compact(bytes);
        content.accept(xml);
        xml.finish();
        return new Reply("text/xml", bytes.toString(StandardCharsets.UTF_8));
    }

    /** A caller's words as they may be quoted back: short, and with no character that XML forbids. */
    public static String quotable(String text) {
        return text.codePoints()
                .limit(300)
                .map(c -> Values.isTextCharacter(c) ? c : ' ')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
