package org.tektonik.outlets;

import java.util.regex.Pattern;

/** Writes other people's text as terms of the archive's own search, so that none of it is taken for an operator. */
public final class SearchTerms {
    private static final Pattern QUOTES = Pattern.compile("[\"„“”«»]");
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+\\*?");

    private SearchTerms() {}

    /** The search passes over a term without one. */
    public static boolean hasWord(String text) {
        return text.codePoints().anyMatch(Character::isLetterOrDigit);
    }

    /** These words, in this order. */
    public static String phrase(String text, boolean inTitle) {
        return field(inTitle) + '"' + QUOTES.matcher(text).replaceAll(" ") + '"';
    }

    /** A single word is also found within compounds. Anything else is a phrase. */
    public static String term(String text, boolean inTitle) {
        return PLAIN_WORD.matcher(text).matches() && !text.equals("OR") ? field(inTitle) + text : phrase(text, inTitle);
    }

    private static String field(boolean inTitle) {
        return inTitle ? "title:" : "";
    }
}
