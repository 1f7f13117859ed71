package org.tektonik.api.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.tektonik.api.Archive;
import org.tektonik.api.Literals;
import org.tektonik.api.transaction.Transactions;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;

/**
 * Passes a transaction's calls on to the server that holds it, so that the proxy in front needs no sticky sessions. The
 * holder checks the credentials. Bodies stream in both directions.
 */
@Singleton
public final class Forwarding {
    private static final Logger LOG = Logger.getLogger(Forwarding.class);

    /** A call is passed on once at most, so that a wrong node URL cannot make a loop. */
    private static final String FORWARDED = "AIS-Forwarded";

    private static final Pattern TRANSACTION_PATH =
            Pattern.compile(Ais.BASE_PATH + "(?:/admin)?/transactions/([^/]+).*");
    private static final List<String> HOP_BY_HOP =
            List.of("Connection", "Keep-Alive", "Transfer-Encoding", "Upgrade", "TE", "Expect");
    private static final int CONNECT_MILLIS = 5000;
    private static final int MOST_CONNECTIONS = 500;

    private final Transactions transactions;
    private final Vertx vertx;
    private final HttpClient client;

    Forwarding(Archive archive, Vertx vertx) {
        this.transactions = archive.transactions();
        this.vertx = vertx;
        this.client = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(CONNECT_MILLIS).setTcpKeepAlive(true),
                new PoolOptions().setHttp1MaxSize(MOST_CONNECTIONS));
    }

    void install(@Observes Filters filters) {
        filters.register(this::route, Doorway.PRIORITY - 1);
    }

    private void route(RoutingContext context) {
        Optional<UUID> id = transactionOf(context.request()).filter(named -> !transactions.holds(named));
        if (id.isEmpty() || context.request().headers().contains(FORWARDED)) {
            context.next();
            return;
        }
        // If the database is down, the call itself will say so.
        vertx.executeBlocking(() -> transactions.holderOf(id.get()), false)
                .otherwise(Optional.empty())
                .onSuccess(holder -> holder.ifPresentOrElse(node -> forward(context, node), context::next));
    }

    private static Optional<UUID> transactionOf(HttpServerRequest request) {
        String path = Objects.requireNonNullElse(request.path(), "");
        Matcher named = TRANSACTION_PATH.matcher(path);
        return Optional.ofNullable(named.matches() ? named.group(1) : request.getHeader(Ais.TRANSACTION_HEADER))
                .filter(id -> path.startsWith(Ais.BASE_PATH))
                .flatMap(id -> Literals.parse(UUID.class, id));
    }

    private void forward(RoutingContext context, URI node) {
        HttpServerRequest request = context.request();
        MultiMap headers = endToEnd(request.headers())
                .set(FORWARDED, "true")
                .set(Doorway.REQUEST_ID, Doorway.requestId(context))
                .set("X-Forwarded-For", request.remoteAddress().host());
        client.request(new RequestOptions()
                        .setAbsoluteURI(node.toString())
                        .setURI(request.uri())
                        .setMethod(request.method())
                        .setHeaders(headers))
                .compose(onward -> exchange(context, onward))
                .onFailure(failure -> giveUp(context, node, failure));
    }

    /** A body that breaks off must break off on the other side too. Ended, it would pass for a whole one. */
    private static Future<Void> exchange(RoutingContext context, HttpClientRequest onward) {
        HttpServerRequest request = context.request();
        if (request.headers().contains(HttpHeaders.EXPECT)) {
            context.response().writeContinue();
        }
        onward.setChunked(request.headers().contains(HttpHeaders.TRANSFER_ENCODING));
        Future<Void> received = onward.response().compose(HttpClientResponse::end);
        Future<Void> sent = request.pipe().endOnFailure(false).to(onward);
        context.addEndHandler(ended -> {
            if (!sent.succeeded() || !received.succeeded()) {
                onward.reset();
            }
        });
        return onward.response().compose(answer -> relay(answer, context.response()));
    }

    private static Future<Void> relay(HttpClientResponse answer, HttpServerResponse response) {
        MultiMap headers = endToEnd(answer.headers());
        headers.names().forEach(name -> response.putHeader(name, headers.getAll(name)));
        response.setStatusCode(answer.statusCode())
                .setChunked(answer.headers().contains(HttpHeaders.TRANSFER_ENCODING));
        return answer.pipe().endOnFailure(false).to(response);
    }

    private static void giveUp(RoutingContext context, URI node, Throwable failure) {
        HttpServerResponse response = context.response();
        if (response.closed() || response.ended()) {
            return;
        }
        LOG.warnf("A call could not be passed on to %s: %s", node, failure);
        if (response.headWritten()) {
            context.request().connection().close();
        } else {
            response.headers().remove(HttpHeaders.CONTENT_LENGTH);
            Doorway.refuse(
                    context,
                    Problem.of(
                            ProblemType.UNAVAILABLE,
                            "The server that holds this transaction does not answer. Ask for the transaction's state shortly."));
        }
    }

    private static MultiMap endToEnd(MultiMap headers) {
        MultiMap copy = MultiMap.caseInsensitiveMultiMap().addAll(headers);
        HOP_BY_HOP.forEach(copy::remove);
        return copy;
    }
}
