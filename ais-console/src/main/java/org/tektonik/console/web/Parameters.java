package org.tektonik.console.web;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.Worded;

/** The names and values of a query or a form. */
public record Parameters(Map<String, List<String>> values) {
    public static final Parameters NONE = new Parameters(Map.of());

    private static final int MAX_COUNT = 20_000;

    public static Parameters parse(String encoded) {
        String[] pairs = encoded.split("&", MAX_COUNT + 1);
        if (pairs.length > MAX_COUNT) {
            throw AisException.of(ProblemType.TOO_LARGE, "A form may have at most " + MAX_COUNT + " fields.");
        }
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                values.computeIfAbsent(decoded(pair.substring(0, equals)), name -> new ArrayList<>())
                        .add(decoded(pair.substring(equals + 1)));
            }
        }
        return new Parameters(values);
    }

    private static String decoded(String text) {
        try {
            if (text.contains("%00") || text.indexOf('\0') >= 0) {
                throw AisException.invalid("The request", "contains U+0000, which is not text. Remove it.");
            }
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw AisException.of(ProblemType.INVALID_INPUT, "The request holds a stray %. Write it as %25.")
                    .causedBy(e);
        }
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** The first value as it was typed, or the empty string. */
    public String typed(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    /** Blank counts as absent. */
    public @Nullable String text(String name) {
        return typed(name).isBlank() ? null : typed(name).strip();
    }

    public @Nullable UUID id(String name) {
        return parsed(name, UUID::fromString, "must be an id.");
    }

    public @Nullable Integer number(String name) {
        return parsed(name, Integer::valueOf, "must be a whole number.");
    }

    public <E extends Enum<E> & Worded> @Nullable E word(String name, Class<E> type) {
        String word = text(name);
        return word == null ? null : Worded.parse(type, name, word);
    }

    private <T> @Nullable T parsed(String name, Function<String, T> parser, String remedy) {
        String text = text(name);
        try {
            return text == null ? null : parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw AisException.invalid(name, remedy).causedBy(e);
        }
    }
}
