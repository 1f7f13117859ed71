package org.tektonik.outlets.sru;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The parameters of a request. Names come in any letter case, and an empty value counts as absent. */
final class SruRequest {
    private static final List<String> VERSIONS = List.of("1.1", "1.2");
    private static final Set<String> KNOWN = Set.of(
            "operation",
            "version",
            "query",
            "startrecord",
            "maximumrecords",
            "recordpacking",
            "recordschema",
            "resultsetttl");

    private final Map<String, String> parameters = new HashMap<>();

    SruRequest(Map<String, List<String>> given) {
        given.forEach((name, values) -> values.stream()
                .filter(value -> !value.isBlank())
                .findFirst()
                .ifPresent(value -> parameters.put(name.toLowerCase(Locale.ROOT), value)));
    }

    Optional<String> find(String name) {
        return Optional.ofNullable(parameters.get(name.toLowerCase(Locale.ROOT)));
    }

    boolean isSearch() {
        return find("operation")
                .map("searchRetrieve"::equalsIgnoreCase)
                .orElseGet(() -> find("query").isPresent());
    }

    /** That of the answer. */
    String version() {
        return find("version").filter(VERSIONS::contains).orElse("1.2");
    }

    boolean packsAsString() {
        return find("recordPacking").filter("string"::equalsIgnoreCase).isPresent();
    }

    int number(String name, int fallback, int least) {
        String text = find(name).orElse(String.valueOf(fallback)).strip();
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
            throw Diagnostic.Code.UNSUPPORTED_PARAMETER_VALUE.about(name);
        }
        return Integer.parseInt(text);
    }

    void check() {
        refuseOtherThan("version", VERSIONS, other -> Diagnostic.Code.UNSUPPORTED_VERSION.about(version()));
        refuseOtherThan(
                "operation", List.of("explain", "searchRetrieve"), Diagnostic.Code.UNSUPPORTED_OPERATION::about);
        refuseOtherThan("recordPacking", List.of("xml", "string"), Diagnostic.Code.UNSUPPORTED_RECORD_PACKING::about);
        refuseOtherThan(
                "recordSchema",
                List.of(IsadRecord.SCHEMA, IsadRecord.NAMESPACE),
                Diagnostic.Code.UNKNOWN_SCHEMA_FOR_RETRIEVAL::about);
        refuseOtherThan("sortKeys", List.of(), Diagnostic.Code.SORT_NOT_SUPPORTED::about);
        for (String name : parameters.keySet()) {
            if (!KNOWN.contains(name) && !name.startsWith("x-")) {
                throw Diagnostic.Code.UNSUPPORTED_PARAMETER.about(name);
            }
        }
    }

    private void refuseOtherThan(String name, List<String> allowed, Function<String, Diagnostic> refusal) {
        find(name)
                .filter(value -> allowed.stream().noneMatch(value::equalsIgnoreCase))
                .ifPresent(value -> {
                    throw refusal.apply(value);
                });
    }
}
