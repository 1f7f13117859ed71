package org.tektonik.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Feed;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.Problem;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.unit.Effective;
import org.tektonik.contract.unit.Inherited;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitQueryBuilder;

/** What goes over the wire, and failures that the real server cannot be made to show. */
class AisClientTest {
    private static final UUID ID = new UUID(1, 2);
    private static final Description MINUTES = Description.of(DescriptionLevel.FILE, "Protokolle <Zürich> & Co")
            .referenceCode("A 1")
            .dates(List.of(DateRange.of("1950-04", "19")))
            .extentMedium(List.of(Extent.of("0.12345678901234567890123", "lfm")))
            .dateOfDescriptions(List.of(LocalDate.of(2020, 1, 2)))
            .build();
    private static final Unit UNIT = new Unit(
            ID,
            3,
            Unit.ROOT,
            MINUTES,
            Links.NONE.with(LinkKind.LOANS, List.of(ID)),
            PublicationStatus.DRAFT,
            new Effective(
                    Inherited.of(MINUTES),
                    Map.of("creator", Unit.ROOT),
                    null,
                    MINUTES.extentMedium(),
                    null,
                    new Effective.AccessSummary(AccessConditions.NONE, AccessConditions.NONE, AccessConditions.NONE),
                    null,
                    1,
                    2,
                    LocalDate.of(2030, 12, 31),
                    false),
            List.of(),
            List.of());
    private static final Timeouts BRIEF = new Timeouts(Duration.ofSeconds(10), Duration.ofMillis(700), null);

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private HttpServer server;
    private URI address;
    private AisClient ais;
    private volatile HttpExchange received;
    private volatile String receivedBody;

    record Brief(UUID id, String title) {}

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.start();
        address = URI.create("http://localhost:" + server.getAddress().getPort());
        ais = AisClient.connect(address, "secret");
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(int status, String body) {
        server.createContext("/api", exchange -> {
            received = exchange;
            receivedBody = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            reply(exchange, status, body);
        });
    }

    private static void reply(HttpExchange exchange, int status, String body) throws IOException {
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(body.getBytes(UTF_8));
        exchange.close();
    }

    private static void await(CountDownLatch latch) throws IOException {
        try {
            latch.await();
        } catch (InterruptedException stopped) {
            throw new IOException(stopped);
        }
    }

    @Test
    void aUnitSurvivesTheWireAndUnknownAttributesArePassedOver() {
        answer(200, ContractJson.write(UNIT).replaceFirst("\\{", "{\"ofANewerServer\":{\"a\":[1]},"));

        assertThat(ais.access().readUnit(ID)).isEqualTo(UNIT);
    }

    @Test
    void aPatchCarriesItsNullsItsVersionAndItsTransaction() {
        answer(200, ContractJson.write(UNIT));

        ais.within(ID).asPublic().ingest().updateUnit(ID, new IfMatch(3), Patch.of("note", null));

        assertThat(received.getRequestMethod() + " " + received.getRequestURI())
                .isEqualTo("PATCH /api/v1/ingest/units/" + ID);
        assertThat(receivedBody).isEqualTo("{\"note\":null}");
        assertThat(Stream.of("Authorization", "If-Match", "Content-Type", Ais.TRANSACTION_HEADER, Ais.AUDIENCE_HEADER)
                        .map(received.getRequestHeaders()::getFirst))
                .containsExactly("Bearer secret", "\"3\"", Patch.MEDIA_TYPE, ID.toString(), "public");
    }

    @Test
    void aSelectionAsksForItsComponentsAndTextStaysOneParameter() {
        answer(200, ContractJson.write(new Page<>(List.of(UNIT), 1, true, null)));
        UnitQuery query = UnitQueryBuilder.builder()
                .q("a&b=ü +")
                .level(DescriptionLevel.OTHER_LEVEL)
                .build();

        Page<Brief> page =
                ais.select(Brief.class).page(archive -> archive.access().findUnits(query, Paging.first(5)));

        assertThat(received.getRequestURI().getRawQuery())
                .isEqualTo("q=a%26b%3D%C3%BC%20%2B&level=other%20level&limit=5&fields=id%2Ctitle");
        assertThat(page.items()).containsExactly(new Brief(ID, MINUTES.title()));
    }

    @Test
    void aFeedGoesUpAsJsonLines() throws IOException {
        answer(201, "{\"unitCount\":3000}");
        NewUnit unit = NewUnit.under(ID, MINUTES);

        assertThat(ais.ingest()
                        .createUnits(Feed.of(Collections.nCopies(3000, unit)))
                        .unitCount())
                .isEqualTo(3000);

        assertThat(receivedBody.lines()).hasSize(3000);
        assertThat(ContractJson.MAPPER.readValue(receivedBody, NewUnit.class)).isEqualTo(unit);
    }

    @Test
    void aFeedThatFailsReachesTheServerCutOff() throws Exception {
        CountDownLatch begun = new CountDownLatch(1);
        CompletableFuture<String> outcome = new CompletableFuture<>();
        server.createContext("/api", exchange -> {
            begun.countDown();
            try {
                exchange.getRequestBody().readAllBytes();
                outcome.complete("whole");
            } catch (IOException e) {
                outcome.complete("cut off");
            }
        });

        assertThatThrownBy(() -> ais.ingest().createUnits(units -> {
                    while (begun.getCount() > 0) {
                        units.accept(NewUnit.under(ID, MINUTES));
                    }
                    throw new IllegalStateException("bad line");
                }))
                .hasMessage("bad line");
        assertThat(outcome.get(20, TimeUnit.SECONDS)).isEqualTo("cut off");
    }

    @Test
    void aStreamThatBreaksOffIsNoShortList() {
        TreeUnit unit = new TreeUnit(ID, 1, null, 0, MINUTES, Links.NONE, PublicationStatus.DRAFT);
        CountDownLatch seen = new CountDownLatch(2);
        server.createContext("/api", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write((ContractJson.write(unit) + "\n").repeat(2).getBytes(UTF_8));
            exchange.getResponseBody().flush();
            await(seen);
            throw new IOException("gone");
        });

        assertThatThrownBy(() -> ais.report().streamSubtree(ID, null).forEach(each -> {
                    assertThat(each).isEqualTo(unit);
                    seen.countDown();
                }))
                .isInstanceOf(AisException.Unavailable.class);
    }

    @Test
    void aProblemDocumentBecomesATypedError() {
        Problem problem = AisException.invalid("title", "is required.").problem();
        answer(400, ContractJson.write(problem));

        assertThatThrownBy(() -> ais.access().readRootUnit())
                .isInstanceOfSatisfying(
                        AisException.Invalid.class, e -> assertThat(e.problem()).isEqualTo(problem));
    }

    @Test
    void aProxysErrorPageAndAStoppedServerAreUnavailable() {
        answer(502, "<html>Bad gateway</html>");
        assertThatThrownBy(() -> ais.access().readRootUnit()).isInstanceOf(AisException.Unavailable.class);

        server.stop(0);
        assertThatThrownBy(() -> AisClient.connect(address, "secret").ingest().createUnits(Feed.of(List.of())))
                .isInstanceOf(AisException.Unavailable.class)
                .hasMessageContaining("cannot be reached");
    }

    @Test
    void aLongCallIsAwaitedWhileTheServerLives() {
        CountDownLatch probed = new CountDownLatch(2);
        server.createContext("/q", exchange -> {
            reply(exchange, 200, "");
            probed.countDown();
        });
        server.createContext("/api", exchange -> {
            await(probed);
            reply(exchange, 200, ContractJson.write(UNIT));
        });

        assertThat(AisClient.connect(address, null, BRIEF).access().readUnit(ID))
                .isEqualTo(UNIT);
    }

    @Test
    void aHangingServerIsGivenUp() {
        HttpHandler hanging = exchange -> await(new CountDownLatch(1));
        server.createContext("/", hanging);

        assertThatThrownBy(
                        () -> AisClient.connect(address, null, BRIEF).access().readUnit(ID))
                .isInstanceOf(AisException.Unavailable.class)
                .hasMessageContaining("stopped answering");
        Timeouts limited = Timeouts.DEFAULT.withCallLimit(Duration.ofMillis(100));
        assertThatThrownBy(
                        () -> AisClient.connect(address, null, limited).access().readUnit(ID))
                .hasMessageContaining("within 100 ms");
    }
}
