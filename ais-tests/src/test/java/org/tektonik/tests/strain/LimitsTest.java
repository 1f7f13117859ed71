package org.tektonik.tests.strain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.tektonik.tests.strain.CrampedServer.SERVER;
import static org.tektonik.tests.strain.CrampedServer.UPLOAD_LIMIT;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tektonik.contract.Ids;
import org.tektonik.contract.unit.Unit;
import org.tektonik.tests.harness.Http;
import org.tektonik.tests.harness.Http.Answer;

/** Input past the limits of docs/limits.md, sent to a server with a small heap. */
@Tag("drill")
class LimitsTest {
    private static final int MB = 1 << 20;

    /** What sockets and the server's first buffers hold, beyond what it has looked at. */
    private static final int IN_TRANSIT = 24 * MB;

    private static final String SIP = """
            <paket xmlns="http://bar.admin.ch/arelda/v4" schemaVersion="4.1"><paketTyp>SIP</paketTyp>""";
    private static final String DOSSIER = SIP + """
            <ablieferung><ablieferungstyp>GEVER</ablieferungstyp><ordnungssystem><name>Plan</name>
            <ordnungssystemposition><titel>Bauten</titel><dossier id="d">""";
    private static final String EAD = """
            <ead><eadheader><eadid/></eadheader><archdesc level="fonds"><did><unittitle>Bauten</unittitle></did>""";

    private final Http api = SERVER.api();

    @AfterEach
    void theServerIsWell() {
        assertThat(SERVER.isReady()).isTrue();
        assertThat(SERVER.log()).doesNotContain("OutOfMemoryError");
    }

    @Test
    void aMisspeltLimitIsPointedOut() {
        assertThat(SERVER.log()).contains("AIS_LIMIT_UPLOAD is unknown", "Did you mean AIS_LIMITS_UPLOAD?");
    }

    @ParameterizedTest
    @CsvSource({"units, 16777217", "units/batch, 67108865", "imports, 67108865"})
    void aBodyThatIsAnnouncedAsTooLongIsRefusedBeforeItsFirstByte(String call, long length) throws IOException {
        try (Wire wire = new Wire(SERVER, "POST /api/v1/ingest/" + call, "Content-Length: " + length)) {
            assertThat(wire.status()).isEqualTo(413);
        }
    }

    static Stream<Arguments> endlessBodies() {
        return Stream.of(
                arguments("/api/v1/ingest/units", " ", 16 * MB),
                arguments("/api/v1/ingest/units/batch", " ", 16 * MB),
                arguments("/api/v1/ingest/units/batch", "{}\n", UPLOAD_LIMIT),
                arguments("/api/v1/ingest/imports", " ", UPLOAD_LIMIT),
                arguments("/api/v1/exchange/archive", " ", UPLOAD_LIMIT),
                arguments("/login", " ", MB),
                arguments("/sparql", " ", MB));
    }

    @ParameterizedTest
    @MethodSource("endlessBodies")
    void aBodyWithoutEndIsRefusedAtItsLimit(String path, String filler, int limit) throws IOException {
        try (Wire wire = new Wire(SERVER, "POST " + path, Wire.CHUNKED)) {
            wire.sendUntilAnswered(filler, limit + IN_TRANSIT);
            assertThat(wire.status()).isEqualTo(413);
        }
    }

    @Test
    void bodiesThatTogetherExceedTheHeapAreRefusedAndNotListenedToForEver() throws IOException {
        List<Wire> wires = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            wires.add(new Wire(SERVER, "POST /api/v1/ingest/units", Wire.CHUNKED));
        }
        for (int sent = 0; sent <= 16; sent++) {
            for (Wire wire : wires) {
                wire.sendChunk(" ".repeat(MB));
            }
        }
        for (Wire wire : wires) {
            try (wire) {
                assertThat(wire.rest()).startsWith("HTTP/1.1 413").contains("16 MB");
            }
        }
    }

    @Test
    void aFormWithoutALoginHasASmallerLimit() {
        assertThat(SERVER.http()
                        .post("/login", "a=" + "b".repeat(MB))
                        .expect(413)
                        .body())
                .contains("1 MB without");
    }

    @Test
    void anOverlongHeadIsRefused() throws IOException {
        try (Wire url = new Wire(SERVER, "GET /api/v1/report/units?q=" + "x".repeat(1 << 16));
                Wire headers = new Wire(SERVER, "GET /api/v1/me", "Cookie: " + "x".repeat(20 << 10))) {
            assertThat(url.status()).isEqualTo(414);
            assertThat(headers.status()).isEqualTo(431);
        }
    }

    static Stream<Arguments> attributes() {
        String unit =
                "{\"parentUnit\": \"" + Unit.ROOT + "\", \"descriptionLevel\": \"file\", \"title\": \"Akte\", %s}";
        String ids = Stream.generate(() -> "\"" + Ids.next() + "\"").limit(1001).collect(Collectors.joining(","));
        return Stream.of(
                arguments("1 MB", "/ingest/units", unit.formatted(text("note", 15 * MB))),
                arguments("Token count", "/ingest/units", "[" + "{},".repeat(5_000_000) + "{}]"),
                arguments("nesting depth", "/ingest/units", "[".repeat(15 * MB)),
                arguments("Number value length", "/ingest/units", "1".repeat(15 * MB)),
                arguments(
                        "9999",
                        "/ingest/units",
                        unit.formatted("\"accessConditions\": {\"closurePeriodYears\": 10000}")),
                arguments("30 digits", "/ingest/units", unit.formatted("\"extentMedium\": [{\"quantity\": 1e30}]")),
                arguments("100 characters", "/erhaltung/containers", "{" + text("barcode", 101) + "}"),
                arguments("1000000", "/erhaltung/containers", "{\"linearMetres\": 1000001}"),
                arguments("200 characters", "/bewertung/personal-roles", "{" + text("roleName", 201) + "}"),
                arguments("200 characters", "/admin/system-users", "{" + text("userName", 201) + "}"),
                arguments(
                        "200 characters",
                        "/bewertung/accessions",
                        "{\"title\": \"Akten\", \"provenance\": \"" + Ids.next() + "\", " + text("referenceNumber", 201)
                                + "}"),
                arguments("depth", "/bewertung/authority-records", "{\"mads\": \"" + "<a>".repeat(100_000) + "\"}"),
                arguments("1000 units", "/access/dips", "{\"orderedBy\": \"A reader\", \"units\": [" + ids + "]}"),
                arguments("500 characters", "/access/dips", "{" + text("orderedBy", 501) + "}"));
    }

    @ParameterizedTest(name = "{1}: {0}")
    @MethodSource("attributes")
    void jsonPastALimitIsRefused(String limit, String path, String json) {
        assertRefused(api.post(path, json), limit);
    }

    @Test
    void parametersPastALimitAreRefused() {
        assertRefused(api.get("/report/units?limit=1001"), "1000");
        assertRefused(api.get("/report/units?q=" + "x".repeat(2001)), "2000");
        assertRefused(api.get("/report/reports/expiring-periods?days=100001"), "100000");
        assertRefused(api.get("/report/reports/accessions?year=10000"), "9999");
        Http site = SERVER.http().as(SERVER.adminToken());
        assertRefused(site.post("/sparql", "query=" + "x".repeat(100_001)), "100000");
        assertThat(site.get("/sru?query=" + "x".repeat(1001)).body()).contains("info:srw/diagnostic/1/12");
        String pairs = IntStream.range(0, 12)
                .mapToObj(i -> "(isad.date=19" + (10 + i) + " and w" + i + ")")
                .collect(Collectors.joining(" or "));
        assertThat(site.get("/sru?query=" + ValidRequests.encoded(pairs)).body())
                .contains("info:srw/diagnostic/1/38");
        assertThat(site.post("/login", "a=b&".repeat(20_001)).expect(413).body())
                .contains("20000");
    }

    @Test
    void aBatchThatGoesTooDeepLeavesNothing() {
        UUID top = Samples.newSeries(api);
        StringBuilder lines = new StringBuilder();
        UUID parent = top;
        for (int i = 0; i < 10_000; i++) {
            UUID child = Ids.next();
            lines.append(Samples.unit(child, parent, ""));
            parent = child;
        }
        assertRefused(api.post("/ingest/units/batch", lines.toString()), "100");
        assertThat(Samples.childCount(api, top)).isZero();
    }

    static Stream<Arguments> files() {
        return Stream.of(
                arguments("1 MB", DOSSIER + "<titel>", "x"),
                arguments("1 MB", DOSSIER + "<titel><![CDATA[", "x"),
                arguments("1048576", DOSSIER + "<titel lang=\"", "x"),
                arguments(
                        "32 MB", DOSSIER + "<titel>Akte</titel>", "<bemerkung>" + "x".repeat(500_000) + "</bemerkung>"),
                arguments(
                        "4096",
                        SIP + "<inhaltsverzeichnis><ordner><name>content</name>",
                        "<datei id=\"f\"><name>" + "x".repeat(5000) + "</name></datei>"),
                arguments("400", EAD + "<odd>", "<p>"),
                arguments("after child components", EAD + "<dsc><c/></dsc>", "<odd><p>Nachtrag</p></odd>"),
                arguments("after child components", EAD + "<dsc><c/></dsc>", "<odd/>"),
                arguments("16 MB", "<archivalDescription xmlns=\"ISADG\"><identity><title>", "<b>x</b>"),
                arguments("16 MB", "title;note\nAkte;", "x"),
                arguments("16 MB", "title;note\nAkte;\"", "x\n"),
                arguments("16384 cells", "title;note\nAkte", ";x"));
    }

    /** Each is a start, and then 36 MB of one filler. */
    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("files")
    void aFilePastALimitIsRefused(String limit, String start, String filler) {
        List<byte[]> file = new ArrayList<>(List.of(Samples.bytes(start)));
        file.addAll(Collections.nCopies(36, Samples.bytes(filler.repeat(MB / filler.length()))));
        assertRefused(api.send("POST", "/ingest/imports?await=true", BodyPublishers.ofByteArrays(file)), limit);
    }

    @Test
    void propertiesThatAreNestedTooDeepAreRefused() {
        String xisadg = """
                <archivalDescription xmlns="ISADG"><identity><title>Akte</title><descriptionLevel>file</descriptionLevel>
                </identity><additionalData><mdWrap>%s%s</mdWrap></additionalData></archivalDescription>
                """.formatted("<property key=\"k\">".repeat(21), "</property>".repeat(21));
        assertRefused(api.post("/ingest/imports?await=true", xisadg), "20 deep");
    }

    @Test
    void entitiesThatAreNestedTooDeepAreRefused() {
        String entities = IntStream.range(0, 25)
                .mapToObj(i -> "<!ENTITY e%d '&e%d;'>".formatted(i, i + 1))
                .collect(Collectors.joining("", "<!DOCTYPE ead [", "<!ENTITY e25 'Text'>]>"));
        assertRefused(
                api.post("/ingest/imports?await=true", entities + EAD + "<odd>&e0;</odd></archdesc></ead>"), "20");
    }

    @Test
    void aSparqlResultOfTooManyBytesIsRefused() {
        String query = "SELECT * { VALUES ?a { %1$s } VALUES ?b { %1$s } BIND('%2$s' AS ?c) }"
                .formatted("1 ".repeat(30), "x".repeat(50_000));
        Http site = SERVER.http().as(SERVER.adminToken());
        assertRefused(site.post("/sparql", "query=" + ValidRequests.encoded(query)), "32 MB");
    }

    @Test
    void aZipThatExpandsPastTheSettingIsRefused() {
        byte[] zip = Samples.zip(Map.of("header/metadata.xml", new byte[9 * MB]));
        assertRefused(api.send("POST", "/ingest/imports?await=true", BodyPublishers.ofByteArray(zip)), "zip-expands");
    }

    @Test
    void moreThanAThousandLabelsAreRefused() {
        String boxes = IntStream.rangeClosed(0, 1000)
                .mapToObj(i -> "Akte;Etikette " + i)
                .collect(Collectors.joining("\n", "title;box\n", "\n"));
        api.post("/ingest/imports?await=true&title=Schachteln", boxes).expect(202);
        assertRefused(api.get("/magazinverwaltung/containers/labels?q=Etikette"), "1000");
    }

    private static String text(String attribute, int length) {
        return "\"" + attribute + "\": \"" + "x".repeat(length) + "\"";
    }

    private static void assertRefused(Answer answer, String limit) {
        assertThat(answer.status()).as("%.500s", answer.body()).isIn(400, 413);
        assertThat(answer.at("/detail") + answer.json().path("findings")).contains(limit);
    }
}
