package org.tektonik.api.http;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;
import org.tektonik.api.Archive;
import org.tektonik.api.Settings;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.persistence.Json;

/** What every request passes first, whoever answers it: it gets its id, and is refused if it is too large or comes too late. */
@Singleton
public final class Doorway {
    static final String REQUEST_ID = "X-Request-Id";

    /** Ahead of Quarkus's own limit on bodies, which answers without a problem document. */
    static final int PRIORITY = 1000;

    private static final Pattern LOGGABLE_ID = Pattern.compile("[\\w.-]{1,64}");

    private final long uploadLimit;
    private volatile boolean closing;

    Doorway(Archive archive) {
        uploadLimit = archive.settings().get(Settings.MAX_UPLOAD);
    }

    void install(@Observes Filters filters) {
        filters.register(this::admit, PRIORITY);
    }

    /** Quarkus waits for running calls, but would go on taking new ones meanwhile. */
    void close(@Observes ShutdownDelayInitiatedEvent event) {
        closing = true;
    }

    static String requestId(RoutingContext context) {
        return Objects.requireNonNullElse(context.get(REQUEST_ID), "");
    }

    private void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        String given = request.getHeader(REQUEST_ID);
        String id = given != null && LOGGABLE_ID.matcher(given).matches()
                ? given
                : Ids.next().toString();
        context.put(REQUEST_ID, id);
        MDC.put("requestId", id);
        context.response().putHeader(REQUEST_ID, id).putHeader("X-Content-Type-Options", "nosniff");
        context.addEndHandler(ended -> discardUnread(request));

        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (closing) {
            context.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
            refuse(context, Problem.of(ProblemType.UNAVAILABLE, "The server is shutting down. Try again shortly."));
        } else if (length != null && Long.parseLong(length) > uploadLimit) {
            refuse(context, Upload.tooLarge(uploadLimit).problem());
        } else {
            context.next();
        }
    }

    /** Many clients read no answer before they have sent all, and so would never see a refusal. */
    private static void discardUnread(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.handler(unread -> {}).resume();
        }
    }

    static void refuse(RoutingContext context, Problem problem) {
        if (problem.status() == ProblemType.UNAUTHENTICATED.status()) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
        }
        context.response()
                .setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, Problems.MEDIA_TYPE)
                .end(Json.write(problem.inRequest(requestId(context))));
    }
}
