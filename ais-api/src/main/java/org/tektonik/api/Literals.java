package org.tektonik.api;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Worded;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.persistence.Json;

/** How single values are written, alike in JSON, paths, queries and headers. */
public final class Literals {
    private record Form(Pattern pattern, Function<String, Optional<?>> reader, String remedy) {
        Form(String pattern, Function<String, Optional<?>> reader, String remedy) {
            this(Pattern.compile(pattern), reader, remedy);
        }
    }

    private static final String DAY = "(?!0000)\\d{4}-\\d\\d-\\d\\d";
    private static final String WHOLE_NUMBER = "must be a whole number, and not too large.";
    private static final Map<Class<?>, Form> FORMS = Map.of(
            UUID.class,
            new Form(Ids.PATTERN, Ids::parse, "must be an id (a UUID)."),
            LocalDate.class,
            new Form(DAY, text -> Optional.of(LocalDate.parse(text)), "must be a day, such as \"1950-04-03\"."),
            Instant.class,
            new Form(
                    DAY + "T.+",
                    text -> Optional.of(Instant.parse(text)),
                    "must be a time, such as \"2024-04-03T09:30:00Z\"."),
            PartialDate.class,
            new Form(".+", PartialDate::parse, "must be a date, such as \"1950\", \"1950-04\" or \"1950-04-03\"."),
            Integer.class,
            new Form("-?\\d+", text -> Optional.of(Integer.valueOf(text)), WHOLE_NUMBER),
            Long.class,
            new Form("-?\\d+", text -> Optional.of(Long.valueOf(text)), WHOLE_NUMBER),
            BigDecimal.class,
            new Form("-?\\d{1,30}(\\.\\d{1,30})?", text -> Optional.of(new BigDecimal(text)), "must be a number."),
            Boolean.class,
            new Form("true|false", text -> Optional.of(Boolean.valueOf(text)), "must be true or false."));

    private Literals() {}

    public static boolean covers(Class<?> type) {
        return FORMS.containsKey(boxed(type)) || (type.isEnum() && Worded.class.isAssignableFrom(type));
    }

    /** Empty if the text is no value of that type. */
    public static <T> Optional<T> parse(Class<T> type, String text) {
        Form form = FORMS.get(boxed(type));
        if (form == null) {
            return Stream.of(type.getEnumConstants())
                    .filter(constant -> word(constant).equals(text))
                    .findFirst();
        }
        try {
            return form.pattern().matcher(text).matches()
                    ? form.reader().apply(text).map(boxed(type)::cast)
                    : Optional.empty();
        } catch (DateTimeException | NumberFormatException outOfRange) {
            return Optional.empty();
        }
    }

    /** Completes a sentence that starts with the name of a field of that type. */
    public static String remedy(Class<?> type) {
        Form form = FORMS.get(boxed(type));
        if (form != null) {
            return form.remedy();
        } else if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .map(Literals::word)
                    .collect(Collectors.joining(", ", "must be one of: ", "."));
        } else if (Collection.class.isAssignableFrom(type)) {
            return "must be a list.";
        }
        return type == String.class ? "must be text." : "must be an object.";
    }

    private static String word(Object constant) {
        return constant instanceof Worded worded
                ? worded.word()
                : Json.mapper().valueToTree(constant).asText();
    }

    @SuppressWarnings("unchecked") // int.class is a Class<Integer>.
    private static <T> Class<T> boxed(Class<T> type) {
        return (Class<T>) MethodType.methodType(type).wrap().returnType();
    }
}
