package org.tektonik.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tektonik.tests.MarkedArchive.COMMON;
import static org.tektonik.tests.MarkedArchive.MARKER;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.api.http.Route;
import org.tektonik.client.AisClient;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Worded;
import org.tektonik.contract.right.Api;
import org.tektonik.contract.right.Role;
import org.tektonik.export.ExportFormat;
import org.tektonik.tests.harness.Http;
import org.tektonik.tests.harness.Server;

/**
 * Asks every operation of the Access API about every object, and finds nothing that is hidden. The operations and their
 * parameters are read from the interface, so a new one is asked too.
 */
class MarkerWordTest {

    /** What each writing operation is sent. A new one fails here until it is listed. */
    private static final Map<String, String> BODIES = Map.of(
            "createDip", "{\"units\": [\"{id}\"], \"orderedBy\": \"A reader\"}",
            "createLoan", "{\"associatedUnit\": [\"{id}\"]}",
            "updateLoan", "{\"associatedUnit\": [\"{file}\"]}",
            "updateLoanStatus", "{\"status\": \"checkedOut\"}",
            "restoreLoan", "{\"version\": 1}");

    private static final Map<Class<?>, String> SAMPLES =
            Map.of(Boolean.class, "true", Integer.class, "1", Instant.class, "2000-01-01T00:00:00Z");

    private static final String ABSENT_ID = Ids.next().toString();
    private static final String ABSENT_WORD = "qxnowhere";

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static Server server;
    private static MarkedArchive archive;
    private static Http reader;

    @BeforeAll
    static void plantMarkers() {
        server = Server.start(Server.newDataDirectory(), Map.of("AIS_ACCESS_ANONYMOUS", "true"));
        String staff = server.cli()
                .run("users", "add", MARKER + "staff", "--role", "admin")
                .result()
                .strip();
        archive = new MarkedArchive(AisClient.connect(URI.create(server.url()), staff));
        reader = server.http().as(server.token(Role.ACCESS));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static Stream<Route> routes() {
        return Route.all().stream().filter(route -> route.api().equals(Api.ACCESS.word()));
    }

    @ParameterizedTest
    @MethodSource("routes")
    void noAnswerAboutWhatIsPublicShowsWhatIsHidden(Route route) {
        Set<Integer> statuses = new HashSet<>();
        for (Question question : questions(route)) {
            for (String value : question.values(archive.visible, COMMON)) {
                Http.Answer answer = question.ask(reader, value);
                statuses.add(answer.status());
                assertNothingHidden(answer, question + " " + value);
                assertNothingHidden(question.ask(server.http(), value), question + " " + value + ", without a token");
            }
        }
        assertThat(statuses).as("the operation was reached").containsAnyOf(200, 201, 409);
    }

    @ParameterizedTest
    @MethodSource("routes")
    void askingForWhatIsHiddenIsLikeAskingForWhatDoesNotExist(Route route) {
        for (Question question : questions(route)) {
            if (question.takes() == UUID.class || question.takes() == String.class) {
                String absent = question.takes() == UUID.class ? ABSENT_ID : ABSENT_WORD;
                String expected = gist(question.ask(reader, absent), absent);
                for (String value : question.values(archive.hidden, MARKER)) {
                    assertThat(gist(question.ask(reader, value), value))
                            .as("%s %s", question, value)
                            .isEqualTo(expected);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/oai?verb=ListRecords&metadataPrefix=oai_dc",
                "/oai?verb=ListSets",
                "/sru?version=1.2&operation=searchRetrieve&query=" + COMMON,
                "/sparql?query=SELECT+*+%7B%3Fs+%3Fp+%3Fo%7D"
            })
    void theOutletsShowNoMore(String request) {
        Http.Answer answer = reader.get(request).expect(200);

        assertThat(answer.body()).contains(COMMON);
        assertNothingHidden(answer, request);
    }

    @Test
    void totalsAndDatesCountOnlyWhatIsPublic() {
        Http.Answer fonds = reader.get("/api/v1/access/units/" + archive.fonds).expect(200);

        assertThat(fonds.at("/effective/descendantCount")).isEqualTo("1");
        assertThat(fonds.at("/effective/dateRange/to")).isEqualTo("1901");
        assertThat(reader.get("/api/v1/access/units?q=" + COMMON).at("/total")).isEqualTo("2");
        assertThat(reader.get("/api/v1/access/units?from=1950").at("/total")).isEqualTo("0");
    }

    @Test
    void aReaderWithTheRoleProtectedFindsEveryMarkerInTheSameAnswers() {
        Http trusted = server.http().as(server.token(Role.ACCESS, Role.PROTECTED));
        String seen = routes().filter(
                        route -> route.verb().equals("GET") && !route.template().contains("{"))
                .map(route -> trusted.get(route.path()).body())
                .collect(Collectors.joining());

        assertThat(seen).contains(archive.markers).contains(MARKER + "staff");
    }

    @Test
    void withoutATokenOnlyTheCatalogueIsOpen() {
        for (String open : List.of("units", "provenances", "authority-records")) {
            assertThat(server.http().get("/api/v1/access/" + open).expect(200).body())
                    .contains(COMMON);
        }
        for (String shut : List.of("loans", "accessions", "containers")) {
            server.http().get("/api/v1/access/" + shut).expect(401);
        }
    }

    /** Each question has an answer that shows something hidden to a reader with the role protected. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /sru?maximumRecords=1000&query=              | cql.allRecords = 1
            /sru?query=                                  | isad.date within "1000 2999"
            /oai?verb=ListRecords&metadataPrefix=        | oai_dc
            /oai?verb=ListRecords&metadataPrefix=        | ead
            /sparql?query=                               | CONSTRUCT WHERE { ?s ?p ?o }
            /sparql?query=                               | DESCRIBE ?s { ?s a ?class }
            /api/v1/access/authority-records?xquery=     | authority
            """)
    void noOutletShowsWhatIsHidden(String start, String value) {
        String path = start + URLEncoder.encode(value, StandardCharsets.UTF_8);

        for (Http caller : List.of(reader, server.http())) {
            Http.Answer answer = caller.get(path).expect(200);
            assertThat(answer.body()).contains(COMMON);
            assertNothingHidden(answer, path);
        }
        assertThat(server.http()
                        .as(server.token(Role.ACCESS, Role.PROTECTED))
                        .get(path)
                        .body())
                .contains(MARKER);
    }

    @Test
    void noOutletAdmitsThatSomethingHiddenExists() {
        for (String marker : archive.markers) {
            assertThat(reader.get("/sru?query=" + marker).body()).contains("<numberOfRecords>0<");
        }
        for (UUID id : archive.hidden) {
            assertThat(reader.get("/oai?verb=GetRecord&metadataPrefix=ead&identifier=urn:uuid:" + id)
                            .body())
                    .contains("idDoesNotExist");
            for (String kind : List.of("units", "accessions", "provenances", "authority-records")) {
                reader.get("/id/" + kind + "/" + id).expect(404);
            }
        }
    }

    private static void assertNothingHidden(Http.Answer answer, String question) {
        assertThat(answer.status()).as("%s: %s", question, answer.body()).isLessThan(500);
        assertThat((answer.headers().map() + answer.body()).toLowerCase(Locale.ROOT))
                .as(question)
                .doesNotContain(MARKER)
                .doesNotContain(archive.hidden.stream().map(UUID::toString).toList());
    }

    /** The answer without what it only repeats from the question. */
    private static String gist(Http.Answer answer, String asked) {
        return answer.status()
                + answer.body().replace(asked.replace("*", ""), "…").replaceAll("\"requestId\":\"[^\"]*\"", "");
    }

    /** One for the id in the path or body, and one for each query parameter. */
    private static List<Question> questions(Route route) {
        assertThat(route.template().replace("{id}", ""))
                .as("a path parameter that this test cannot fill")
                .doesNotContain("{");
        Method operation = route.operation();
        String body = route.verb().equals("GET")
                ? ""
                : Objects.requireNonNull(BODIES.get(operation.getName()), operation.getName())
                        .replace("{file}", archive.file.toString());
        boolean takesId = (route.template() + body).contains("{id}");
        List<Question> questions = new ArrayList<>(
                List.of(new Question(route.verb(), route.path(), body, takesId ? UUID.class : Void.class)));
        BiConsumer<AnnotatedElement, Class<?>> ask = (element, type) -> {
            QueryParam parameter = element.getAnnotation(QueryParam.class);
            if (parameter != null && parameter.value().equals("format")) {
                ExportFormat.all()
                        .forEach(format -> questions.add(new Question(
                                route.verb(), route.path() + "?format=" + format.word(), body, UUID.class)));
            } else if (parameter != null) {
                String path =
                        route.path().replace("{id}", archive.fonds.toString()) + "?" + parameter.value() + "={id}";
                questions.add(new Question(route.verb(), path, body, type));
            }
        };
        for (Parameter parameter : operation.getParameters()) {
            ask.accept(parameter, parameter.getType());
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                Stream.of(parameter.getType().getRecordComponents())
                        .forEach(part -> ask.accept(part.getAccessor(), part.getType()));
            }
        }
        return questions;
    }

    /** A request with one blank, {@code {id}}, which takes values of a type. */
    private record Question(String verb, String path, String body, Class<?> takes) {

        List<String> values(List<UUID> ids, String word) {
            if (takes == UUID.class) {
                return ids.stream().map(UUID::toString).toList();
            }
            if (takes == String.class) {
                return path.contains("?q=") && word.equals(MARKER)
                        ? Stream.concat(Stream.of(word + "*"), archive.markers.stream())
                                .toList()
                        : List.of(word);
            }
            if (takes.isEnum()) {
                return Stream.of(takes.getEnumConstants())
                        .map(constant -> ((Worded) constant).word())
                        .toList();
            }
            return List.of(SAMPLES.getOrDefault(takes, "1950"));
        }

        Http.Answer ask(Http caller, String value) {
            String target = path.replace(
                    "{id}",
                    URLEncoder.encode(
                            path.contains("?xquery=") ? "contains(., '" + value + "')" : value,
                            StandardCharsets.UTF_8));
            Http.Answer answer =
                    body.isEmpty() ? caller.get(target) : caller.send(verb, target, body.replace("{id}", value));
            return answer.body().startsWith("PK")
                    ? new Http.Answer(
                            answer.status(), answer.headers(), unpacked(caller, target, body.replace("{id}", value)))
                    : answer;
        }

        /** Asks again for the bytes, since compression would hide a marker. */
        private String unpacked(Http caller, String target, String json) {
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(caller.base() + target))
                    .header("Content-Type", "application/json")
                    .method(verb, HttpRequest.BodyPublishers.ofString(json));
            caller.headers().forEach(request::header);
            return text(CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                    .join()
                    .body());
        }

        private static String text(byte[] file) {
            String text = new String(file, StandardCharsets.UTF_8);
            if (!text.startsWith("PK")) {
                return text;
            }
            StringBuilder entries = new StringBuilder();
            try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    entries.append(entry.getName()).append(text(zip.readAllBytes()));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return entries.toString();
        }
    }
}
