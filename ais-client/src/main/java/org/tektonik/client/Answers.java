package org.tektonik.client;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Download;
import org.tektonik.contract.Feed;
import org.tektonik.contract.ProblemType;

/** Turns the server's answers into the results that the contract declares. */
final class Answers {
    private static final Pattern ENCODED_NAME =
            Pattern.compile("filename\\*=UTF-8''([^;\\s]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern PLAIN_NAME = Pattern.compile("filename=\"?([^\";]+)");

    private final Transport transport;

    Answers(Transport transport) {
        this.transport = transport;
    }

    @Nullable
    Object to(Request request) {
        JavaType result = request.result();
        if (result.hasRawClass(Feed.class)) {
            return feed(request, ContractJson.MAPPER.readerFor(result.containedType(0)));
        }
        if (result.hasRawClass(Download.class)) {
            return download(request);
        }
        try (InputStream body = transport.send(request).body()) {
            byte[] json = body.readAllBytes();
            return result.hasRawClass(void.class) ? null : ContractJson.MAPPER.readValue(json, result);
        } catch (IOException e) {
            throw notUnderstood(e);
        }
    }

    private Feed<Object> feed(Request request, ObjectReader items) {
        return consumer -> {
            try (InputStream body = transport.send(request).body();
                    JsonParser lines = items.createParser(body)) {
                while (lines.nextToken() != null) {
                    consumer.accept(items.<Object>readValue(lines));
                }
            } catch (IOException e) {
                throw e.getCause() instanceof AisException lost && lost.is(ProblemType.UNAVAILABLE)
                        ? lost
                        : notUnderstood(e);
            }
        };
    }

    /** The name comes with the answer, so the request is sent at once. Writing the body a second time repeats it. */
    private Download download(Request request) {
        HttpResponse<InputStream> first = transport.send(request);
        AtomicReference<HttpResponse<InputStream>> unread = new AtomicReference<>(first);
        return new Download(
                fileName(first.headers().firstValue("Content-Disposition").orElse("")),
                first.headers().firstValue("Content-Type").orElse("application/octet-stream"),
                out -> {
                    try (InputStream body = Objects.requireNonNullElseGet(
                                    unread.getAndSet(null), () -> transport.send(request))
                            .body()) {
                        body.transferTo(out);
                    }
                });
    }

    private static String fileName(String disposition) {
        Matcher encoded = ENCODED_NAME.matcher(disposition);
        if (encoded.find()) {
            return URLDecoder.decode(encoded.group(1).replace("+", "%2B"), StandardCharsets.UTF_8);
        }
        Matcher plain = PLAIN_NAME.matcher(disposition);
        return plain.find() ? plain.group(1) : "download";
    }

    private AisException notUnderstood(IOException cause) {
        return AisException.of(
                        ProblemType.INTERNAL,
                        "The answer of %s is not what this client expects. Is it a Tektonik server of a fitting version?"
                                .formatted(transport.address()))
                .causedBy(cause);
    }
}
