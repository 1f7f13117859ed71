package org.tektonik.console.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;

/** A link within the console. Whatever goes into its query is encoded. */
public record Address(String path, Parameters query) {
    private static final Pattern LOCAL = Pattern.compile("/(?![/\\\\])[!-~]*");

    public static Address of(Object... segments) {
        return new Address(
                Stream.of(segments).map(Address::encoded).collect(Collectors.joining("/", "/", "")), Parameters.NONE);
    }

    /** The given address if it stays on this server, else the start page. */
    public static String localOrStart(String address) {
        return LOCAL.matcher(address).matches() ? address : "/";
    }

    public Address below(Object segment) {
        return new Address(path + "/" + encoded(segment), Parameters.NONE);
    }

    /** Sets a parameter, or with null removes it. */
    public Address with(String name, @Nullable Object value) {
        Map<String, List<String>> values = new LinkedHashMap<>(query.values());
        values.remove(name);
        if (value != null) {
            values.put(name, List.of(spelled(value)));
        }
        return new Address(path, new Parameters(values));
    }

    /** Has the page there confirm what was done. */
    public Address done(String deed) {
        return with("done", deed);
    }

    private static String spelled(Object value) {
        return value instanceof Worded worded ? worded.word() : value.toString();
    }

    private static String encoded(Object value) {
        return URLEncoder.encode(spelled(value), StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        StringJoiner pairs = new StringJoiner("&", "?", "").setEmptyValue("");
        query.values()
                .forEach((name, values) -> values.stream()
                        .filter(value -> !value.isEmpty())
                        .forEach(value -> pairs.add(encoded(name) + "=" + encoded(value))));
        return path + pairs;
    }
}
