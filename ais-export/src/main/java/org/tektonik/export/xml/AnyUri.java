package org.tektonik.export.xml;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The schema type anyURI, which xIsadg demands even of reference codes. */
public final class AnyUri {
    private static final Pattern SYNTAX = Pattern.compile("[%#:?\\[\\]]|^/(?=/)");

    /** Validators escape these by themselves. */
    private static final Pattern TOLERATED = Pattern.compile("[^!-~]|[<>\"{}|\\\\^`]");

    private AnyUri() {}

    /** The text without outer spaces, and with its URI syntax percent-encoded if it is no valid URI. */
    public static String fit(String text) {
        String bare = text.strip();
        Matcher syntax = SYNTAX.matcher(bare);
        return !syntax.find() || isValid(bare)
                ? bare
                : syntax.replaceAll(
                        found -> "%%%02X".formatted((int) found.group().charAt(0)));
    }

    private static boolean isValid(String text) {
        try {
            new URI(TOLERATED.matcher(text).replaceAll("_")).parseServerAuthority();
            return text.indexOf('[') < 0 && text.indexOf(']') < 0;
        } catch (URISyntaxException invalid) {
            return false;
        }
    }
}
