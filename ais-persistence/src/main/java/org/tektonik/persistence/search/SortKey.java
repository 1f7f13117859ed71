package org.tektonik.persistence.search;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keys that put text in the order people expect when compared byte by byte: A 2 before A 10, and Ärzte under A. */
public final class SortKey {
    private static final Pattern PART = Pattern.compile("0*(\\d{1,99})|\\p{L}+");
    private static final String ABSENT = "~";

    private SortKey() {}

    /** The key, for a column with {@code COLLATE "C"}. Only the first 100 characters of it count. */
    public static String of(@Nullable String text) {
        if (text == null) {
            return ABSENT;
        }
        StringBuilder key = new StringBuilder();
        for (Matcher part = PART.matcher(Spelling.plain(Word.shortened(text))); part.find(); key.append(' ')) {
            String digits = part.group(1);
            if (digits == null) {
                key.append(part.group());
            } else {
                key.append(digits.length() / 10).append(digits.length() % 10).append(digits);
            }
        }
        return key.toString();
    }
}
