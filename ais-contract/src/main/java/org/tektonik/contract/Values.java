package org.tektonik.contract;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checks that records make of what they are given, so that an invalid record cannot exist. */
public final class Values {
    public static final int MAX_TEXT_BYTES = 1 << 20;

    private Values() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw AisException.invalid(field, "is required.");
        }
        return value;
    }

    public static String requiredText(String field, @Nullable String value) {
        return required(field, text(field, value));
    }

    /** Blank text counts as absent. Text that XML cannot carry is refused, since it could never be exported. */
    public static @Nullable String text(String field, @Nullable String value) {
        if (value == null || value.isBlank()) {
            return null;
        }
        int bytes = 0;
        for (int i = 0; i < value.length(); ) {
            int c = value.codePointAt(i);
            if (!isTextCharacter(c)) {
                throw AisException.invalid(field, "contains U+%04X, which is not text. Remove it.".formatted(c));
            }
            bytes += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
            i += Character.charCount(c);
        }
        if (bytes > MAX_TEXT_BYTES) {
            throw AisException.of(
                    Problem.of(ProblemType.TOO_LARGE, field + " is longer than 1 MB. Shorten or split it.")
                            .at(field));
        }
        return value;
    }

    /** Whether XML 1.0 allows the code point. */
    public static boolean isTextCharacter(int c) {
        return c >= 0x20
                ? c < 0xD800 || (c >= 0xE000 && c != 0xFFFE && c != 0xFFFF)
                : c == '\t' || c == '\n' || c == '\r';
    }

    /** An immutable copy; an absent list counts as empty. */
    public static <T> List<T> list(String field, @Nullable List<T> values) {
        if (values == null) {
            return List.of();
        }
        for (T value : values) {
            if (value == null) {
                throw AisException.invalid(field, "must not contain null.");
            }
        }
        return List.copyOf(values);
    }

    public static List<String> texts(String field, @Nullable List<String> values) {
        List<String> texts = list(field, values);
        texts.forEach(text -> requiredText(field, text));
        return texts;
    }
}
