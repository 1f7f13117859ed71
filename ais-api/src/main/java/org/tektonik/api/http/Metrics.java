package org.tektonik.api.http;

import io.agroal.api.AgroalDataSourceMetrics;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tektonik.api.Archive;
import org.tektonik.api.Guard;
import org.tektonik.contract.AisException;

/** Figures for Prometheus, shown to any user. Calls are counted by operation, so no id or search text becomes a label. */
@Singleton
final class Metrics {
    private static final String OPERATION = Metrics.class.getName();

    private final Archive archive;
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    Metrics(Archive archive) {
        this.archive = archive;
    }

    static void name(RoutingContext request, String operation) {
        request.put(OPERATION, operation);
    }

    void install(@Observes Router router) {
        AgroalDataSourceMetrics pool = archive.database().poolMetrics();
        gauge("ais.transactions.open", "Transactions that this server holds open", archive.transactions()::openCount);
        gauge("ais.database.connections.active", "Connections in use", pool::activeCount);
        gauge("ais.database.connections.awaited", "Calls that wait for a connection", pool::awaitingCount);
        Stream.of(
                        new JvmMemoryMetrics(),
                        new JvmThreadMetrics(),
                        new ProcessorMetrics(),
                        new UptimeMetrics(),
                        new DiskSpaceMetrics(archive.settings().dataDirectory().toFile()))
                .forEach(binder -> binder.bindTo(registry));
        router.route().order(-Doorway.PRIORITY - 1).handler(this::time);
        router.get("/q/metrics").order(-1).blockingHandler(this::scrape, false);
    }

    private void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value).description(description).register(registry);
    }

    private void time(RoutingContext request) {
        Timer.Sample start = Timer.start(registry);
        request.addEndHandler(ended -> start.stop(registry.timer(
                "ais.calls",
                "operation",
                request.get(OPERATION, "other"),
                "status",
                ended.succeeded() ? Integer.toString(request.response().getStatusCode()) : "aborted")));
        request.next();
    }

    private void scrape(RoutingContext request) {
        try {
            Guard.checkLoggedIn(ApiResource.authenticate(archive, request));
            request.response()
                    .putHeader("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
                    .end(registry.scrape());
        } catch (AisException refusal) {
            Doorway.refuse(request, refusal.problem());
        }
    }
}
