package org.tektonik.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Ids;
import org.tektonik.contract.unit.Unit;
import org.tektonik.tests.harness.Http;
import org.tektonik.tests.harness.Http.Answer;
import org.tektonik.tests.harness.Server;

/** What holds for every operation over HTTP, shown on units. */
class ConventionsTest {
    private final Server server = Server.shared();
    private final Http api = server.api();
    private final UUID fonds = Ids.next();
    private final String path = "/erschliessung/units/" + fonds;

    @BeforeEach
    void createFonds() {
        api.post("/ingest/units", unit(fonds, Unit.ROOT, "fonds", "Zürich <&>")).expect(201);
    }

    @Test
    void aStaleEtagStopsAChange() {
        String read = api.get(path).expect(200).header("ETag");
        Answer changed =
                api.with("If-Match", read).patch(path, "{\"title\": \"Bern\"}").expect(200);
        assertThat(changed.header("ETag")).isNotEqualTo(read);
        api.with("If-Match", read).patch(path, "{\"title\": \"Chur\"}").expect(412);
        api.with("If-Match", "\"of another server\"").delete(path).expect(412);
        assertThat(api.get(path).at("/title")).isEqualTo("Bern");
        assertThat(api.with("If-Match", "*").delete(path).expect(204).body()).isEmpty();
    }

    @Test
    void fieldsSelectFromObjectsPagesAndFeeds() {
        UUID file = Ids.next();
        api.post("/ingest/units", unit(file, fonds, "file", "Urbar")).expect(201);
        String selected = "{\"id\":\"" + file + "\",\"title\":\"Urbar\"}";
        assertThat(api.get("/report/units/" + file + "?fields=title").body()).isEqualTo(selected);
        assertThat(api.get(path + "/children?fields=title").body())
                .isEqualTo("{\"items\":[" + selected + "],\"total\":1,\"totalIsExact\":true,\"next\":null}");
        assertThat(api.get(path + "/subtree?fields=title").body().lines())
                .hasSize(2)
                .endsWith(selected);
    }

    @Test
    void aWrongSelectionLeavesNothingWritten() {
        api.post("/ingest/units?fields=colour", unit(Ids.next(), fonds, "file", "Urbar"))
                .expect(400);
        assertThat(api.get(path + "/children").at("/total")).isEqualTo("0");
    }

    @Test
    void theAudienceHeaderHidesWhatIsNotPublic() {
        assertThat(api.get("/access/units/" + fonds).expect(200).at("/title")).isEqualTo("Zürich <&>");
        api.with(Ais.AUDIENCE_HEADER, "public").get("/access/units/" + fonds).expect(404);
    }

    @Test
    void aBadLineIsNamedAndUndoesItsBatch() {
        Answer answer = api.post("/ingest/units/batch", files(2, "Urbar") + "\r\n\r\n{\"titel\": \"Rodel\"}")
                .expect(400);
        assertThat(answer.at("/detail")).startsWith("Line 4: titel");
        assertThat(api.get(path + "/children").at("/total")).isEqualTo("0");
    }

    @Test
    void aFeedThatIsRefusedIsAProblemDocument() {
        assertThat(api.get("/report/units/" + Ids.next() + "/subtree")
                        .expect(404)
                        .header("Content-Type"))
                .isEqualTo("application/problem+json");
    }

    /** Calls of one transaction run one at a time, so the second call shows that the first is over. */
    @Test
    void aClientThatStopsReadingHoldsNoTransactionAndStillGetsAll() throws IOException {
        String transaction = api.post("/transactions").expect(201).at("/id");
        Http inside = api.within(transaction);
        inside.post("/ingest/units/batch", files(1500, "-".repeat(10_000))).expect(201);
        URI url = URI.create(server.url());
        try (Socket slow = new Socket(url.getHost(), url.getPort())) {
            slow.getOutputStream()
                    .write("GET /api/v1%s/subtree HTTP/1.0\r\nAuthorization: Bearer %s\r\nAIS-Transaction: %s\r\n\r\n"
                            .formatted(path, server.adminToken(), transaction)
                            .getBytes(StandardCharsets.US_ASCII));
            assertThat(new String(slow.getInputStream().readNBytes(12), StandardCharsets.US_ASCII))
                    .endsWith("200");

            String whole = inside.get(path + "/subtree").expect(200).body();
            api.post("/transactions/" + transaction + "/discard").expect(200);

            assertThat(whole.lines().count()).isEqualTo(1501);
            String late = new String(slow.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(late.endsWith("\r\n\r\n" + whole)).isTrue();
        }
    }

    private String files(int count, String title) {
        return Stream.generate(() -> unit(Ids.next(), fonds, "file", title))
                .limit(count)
                .collect(Collectors.joining("\n"));
    }

    private static String unit(UUID id, UUID parent, String level, String title) {
        return "{\"id\": \"%s\", \"parentUnit\": \"%s\", \"descriptionLevel\": \"%s\", \"title\": \"%s\"}"
                .formatted(id, parent, level, title);
    }
}
