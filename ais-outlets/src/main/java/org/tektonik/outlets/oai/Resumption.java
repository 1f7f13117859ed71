package org.tektonik.outlets.oai;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tektonik.export.xml.XmlOutput;

/** Where a list goes on. The token holds the first request's arguments and a cursor, so it needs no state and never expires. */
record Resumption(OaiRequest first, @Nullable String cursor) {
    private static final List<String> CARRIED = List.of("metadataPrefix", "from", "until", "set");

    static Resumption of(OaiRequest request) {
        return request.find(OaiRequest.TOKEN)
                .map(token -> read(request.verb(), token))
                .orElse(new Resumption(request, null));
    }

    static OaiError unknown() {
        return OaiError.Code.BAD_RESUMPTION_TOKEN.because("This list gave out no such token.");
    }

    /** The last part of a list that was resumed ends with an empty token. */
    void writeNext(@Nullable String next, XmlOutput xml) {
        if (next != null) {
            xml.element(
                    OaiRequest.TOKEN,
                    CARRIED.stream()
                                    .map(name -> first.find(name).orElse("") + ",")
                                    .collect(Collectors.joining())
                            + next);
        } else if (cursor != null) {
            xml.element(OaiRequest.TOKEN, "");
        }
    }

    private static Resumption read(OaiRequest.Verb verb, String token) {
        List<String> parts = List.of(token.split(",", -1));
        if (parts.size() != CARRIED.size() + 1 || parts.get(CARRIED.size()).isEmpty()) {
            throw unknown();
        }
        Map<String, List<String>> parameters = new HashMap<>(Map.of("verb", List.of(verb.word)));
        IntStream.range(0, CARRIED.size())
                .filter(i -> !parts.get(i).isEmpty())
                .forEach(i -> parameters.put(CARRIED.get(i), List.of(parts.get(i))));
        try {
            return new Resumption(OaiRequest.of(parameters), parts.get(CARRIED.size()));
        } catch (OaiError malformed) {
            throw unknown();
        }
    }
}
