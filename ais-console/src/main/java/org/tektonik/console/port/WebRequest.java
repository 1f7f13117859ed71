package org.tektonik.console.port;

import java.io.InputStream;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a browser asked.
 *
 * @param query as it was sent, still encoded
 * @param headers by their names in lower case
 * @param origin scheme, host and port, as the browser knows the server
 */
public record WebRequest(
        String method,
        String path,
        String query,
        Map<String, String> headers,
        URI origin,
        String client,
        InputStream body) {
    public String header(String name) {
        return headers.getOrDefault(name, "");
    }

    public Optional<String> cookie(String name) {
        return Stream.of(header("cookie").split("; *"))
                .filter(cookie -> cookie.startsWith(name + "="))
                .map(cookie -> cookie.substring(name.length() + 1))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
