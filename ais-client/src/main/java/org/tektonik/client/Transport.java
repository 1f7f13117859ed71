package org.tektonik.client;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;

/** Sends requests to one server, and throws what it refuses. */
final class Transport {
    private static final int MAX_PROBLEM_BYTES = 16 << 20;
    private static final Pattern TOKEN = Pattern.compile("[!-~]+");

    private final String address;
    private final @Nullable String token;
    private final Timeouts timeouts;
    private final HttpClient http;

    Transport(URI server, @Nullable String token, Timeouts timeouts) {
        if (!server.toString().matches("(?i)https?://[^?#]+") || server.getHost() == null || server.getPort() > 65535) {
            throw AisException.invalid("The server's address", "must look like http://localhost:8080.");
        }
        if (token != null && !TOKEN.matcher(token).matches()) {
            throw AisException.invalid("The token", "must be one word of ASCII characters.");
        }
        this.address = server.toString().replaceFirst("(" + Ais.BASE_PATH + ")?/?$", "");
        this.token = token;
        this.timeouts = timeouts;
        // Redirects are not followed, since the token would go along to wherever they point.
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(timeouts.connect())
                .build();
    }

    String address() {
        return address;
    }

    /** Returns once the headers of a success have come. The caller closes the body. */
    HttpResponse<InputStream> send(Request request) {
        Patience patience = new Patience(this, timeouts);
        HttpRequest.Builder outgoing = HttpRequest.newBuilder(URI.create(address + request.target()));
        request.headers().forEach(outgoing::header);
        if (token != null) {
            outgoing.header("Authorization", "Bearer " + token);
        }
        Object body = request.body();
        if (body != null) {
            outgoing.header("Content-Type", request.contentType());
        }
        Upload upload = new Upload(patience);
        boolean streamed = body instanceof Feed<?> || body instanceof InputStream;
        outgoing.method(request.verb(), streamed ? BodyPublishers.fromPublisher(upload) : whole(body));

        CompletableFuture<HttpResponse<InputStream>> answer =
                http.sendAsync(outgoing.build(), headers -> new AnswerBody(patience));
        try {
            if (body != null && streamed) {
                upload.send(body, answer);
            }
            return accepted(patience.await(answer));
        } finally {
            if (!answer.isDone()) {
                answer.cancel(true);
            }
        }
    }

    private static HttpRequest.BodyPublisher whole(@Nullable Object body) {
        return body == null ? BodyPublishers.noBody() : BodyPublishers.ofString(ContractJson.write(body));
    }

    private HttpResponse<InputStream> accepted(HttpResponse<InputStream> answer) {
        if (answer.statusCode() / 100 == 2) {
            return answer;
        }
        try (InputStream body = answer.body()) {
            Problem problem = ContractJson.MAPPER.readValue(body.readNBytes(MAX_PROBLEM_BYTES), Problem.class);
            if (problem != null && problem.type() != null && problem.detail() != null) {
                throw AisException.of(problem);
            }
            throw bare(answer.statusCode());
        } catch (IOException noProblemDocument) {
            throw bare(answer.statusCode());
        }
    }

    /** A status without a problem document comes from a proxy, or from some other server. */
    private AisException bare(int status) {
        ProblemType type =
                switch (status) {
                    case 400 -> ProblemType.INVALID_INPUT;
                    case 401 -> ProblemType.UNAUTHENTICATED;
                    case 403 -> ProblemType.FORBIDDEN;
                    case 413, 414, 431 -> ProblemType.TOO_LARGE;
                    case 429 -> ProblemType.TOO_MANY;
                    case 502, 503, 504 -> ProblemType.UNAVAILABLE;
                    default -> ProblemType.INTERNAL;
                };
        return AisException.of(type, "%s answered with HTTP status %d: %s.".formatted(address, status, type.title()));
    }

    /** Any status will do: a server that says it is not ready is still there. */
    boolean stillAnswers(Duration within) throws InterruptedException {
        try {
            HttpRequest probe = HttpRequest.newBuilder(URI.create(address + "/q/health/live"))
                    .timeout(within)
                    .build();
            http.send(probe, BodyHandlers.discarding());
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
