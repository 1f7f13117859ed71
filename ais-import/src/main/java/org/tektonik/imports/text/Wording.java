package org.tektonik.imports.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares words as people mean them. */
public final class Wording {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Wording() {}

    /** In lower case, without accents, and with single spaces. */
    public static String plain(String text) {
        String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return SPACES.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** Only letters and digits, so that "Nicht öffentlich" equals "nicht_oeffentlich". */
    public static String key(String text) {
        return NO_LETTERS
                .matcher(plain(text))
                .replaceAll("")
                .replace("ß", "ss")
                .replace("ae", "a")
                .replace("oe", "o")
                .replace("ue", "u");
    }

    /** The keys of wordings that are separated by commas. */
    public static Set<String> keys(String wordings) {
        return Stream.of(wordings.split(",", -1)).map(Wording::key).collect(Collectors.toUnmodifiableSet());
    }
}
