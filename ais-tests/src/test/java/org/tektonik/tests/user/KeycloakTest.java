package org.tektonik.tests.user;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.tektonik.contract.unit.Unit;
import org.tektonik.tests.console.Browser;
import org.tektonik.tests.harness.Http;
import org.tektonik.tests.harness.Server;

/** The server starts before Keycloak does, so every test here also shows that it recovers. */
@EnabledIfSystemProperty(named = Keycloak.HOME, matches = ".+", disabledReason = "needs the Maven profile keycloak")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KeycloakTest {
    private static final String PASSWORD = UUID.randomUUID().toString();

    /** Clients that take a password, which the shipped ones do not, so that no browser is needed here. */
    private static final String CLIENT = """
            {"clientId": "%s", "publicClient": true, "directAccessGrantsEnabled": true,
             "attributes": {"access.token.lifespan": "%d"},
             "protocolMappers": [{"name": "audience", "protocol": "openid-connect", "protocolMapper": "oidc-audience-mapper",
               "config": {"included.custom.audience": "%s", "access.token.claim": "true", "id.token.claim": "true"}}]}
            """;

    private static final String USER = """
            {"username": "%s", "enabled": true, "email": "%1$s@example.org", "firstName": "Test", "lastName": "User",
             "credentials": [{"type": "password", "value": "%s"}], %s}
            """;

    private static Keycloak keycloak;
    private static Server server;
    private static int statusBeforeKeycloak;

    @BeforeAll
    static void start() throws Exception {
        keycloak = new Keycloak();
        server = Server.start(Server.newDataDirectory(), Map.of("AIS_OIDC_URL", keycloak.realmUrl()));
        statusBeforeKeycloak = me(withUnknownKey("e30.e30.AAAA")).status();
        server.api().get("/me").expect(200);
        keycloak.start(server.url());
        keycloak.admin()
                .post(
                        "/tektonik/partialImport",
                        "{\"clients\": [%s, %s, %s], \"users\": [%s, %s, %s]}"
                                .formatted(
                                        CLIENT.formatted("tests", 600, "tektonik"),
                                        CLIENT.formatted("brief", 1, "tektonik"),
                                        CLIENT.formatted("foreign", 600, "elsewhere"),
                                        USER.formatted(
                                                "anna",
                                                PASSWORD,
                                                "\"clientRoles\": {\"tektonik\": [\"erschliessung\"]}, \"realmRoles\": [\"report\"]"),
                                        USER.formatted("beat", PASSWORD, "\"realmRoles\": [\"report\"]"),
                                        USER.formatted("guest", PASSWORD, "\"realmRoles\": []")))
                .expect(200);
    }

    @AfterAll
    static void stop() {
        keycloak.stop();
        server.close();
    }

    private static Http.Answer logIn(String client, String user) {
        return keycloak.grant(
                        "tektonik",
                        "grant_type=password&scope=openid&client_id=%s&username=%s&password=%s"
                                .formatted(client, user, PASSWORD))
                .expect(200);
    }

    private static String token(String client, String user) {
        return logIn(client, user).at("/access_token");
    }

    private static Http.Answer me(String token) {
        return server.api().as(token).get("/me");
    }

    private static String withUnknownKey(String token) {
        byte[] header = "{\"alg\":\"RS256\",\"typ\":\"JWT\",\"kid\":\"rotated\"}".getBytes(StandardCharsets.UTF_8);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(header) + token.substring(token.indexOf('.'));
    }

    @Test
    void aPersonHasRealmAndClientRolesAndIsNamedInTheHistory() {
        Http anna = server.api().as(token("tests", "anna"));
        assertThat(anna.get("/me").expect(200).json().get("systemRoles")).hasToString("[\"report\",\"erschliessung\"]");
        String unit = anna.post(
                        "/erschliessung/units",
                        "{\"parentUnit\": \"%s\", \"title\": \"Nachlass\", \"descriptionLevel\": \"fonds\"}"
                                .formatted(Unit.ROOT))
                .expect(201)
                .at("/id");
        assertThat(anna.get("/erschliessung/units/" + unit + "/history")
                        .expect(200)
                        .at("/items/0/user"))
                .isEqualTo("anna");
        assertThat(anna.get("/report/system-users?q=anna").at("/items/0/issuer"))
                .isEqualTo(keycloak.realmUrl());
        anna.get("/ingest/units/root").expect(403);
        me(token("tests", "guest")).expect(403);
    }

    @Test
    void aPersonLogsInToTheConsoleInABrowser() throws IOException {
        try (Browser browser = Browser.at(server.url())) {
            browser.open("/reports");
            browser.leave(() -> browser.find("#provider").click());
            browser.find("#username").sendKeys("anna");
            browser.leave(() -> browser.find("#password").sendKeys(PASSWORD + "\n"));

            browser.awaitText(".account", "anna");
            assertThat(browser.path()).isEqualTo("/reports");
            assertThat(browser.texts(".menu a"))
                    .contains("Catalogue", "Reports")
                    .doesNotContain("Import");
        }
        server.http().get("/login/callback?code=stolen&state=guessed").expect(401);
    }

    @Test
    void aServiceAccountKeepsItsTransactionAcrossTokens() {
        Http admin = keycloak.admin();
        String client = admin.get("/tektonik/clients?clientId=tektonik-ingest").at("/0/id");
        String form = "grant_type=client_credentials&client_id=tektonik-ingest&client_secret="
                + admin.get("/tektonik/clients/" + client + "/client-secret").at("/value");
        Supplier<Http> tool = () ->
                server.api().as(keycloak.grant("tektonik", form).expect(200).at("/access_token"));
        String transaction = tool.get().post("/transactions").expect(201).at("/id");
        tool.get().within(transaction).get("/ingest/units/root").expect(200);
        tool.get().post("/transactions/" + transaction + "/commit").expect(200);
    }

    @Test
    void tokensForAnotherAudienceOrPurposeAreRefused() {
        me(token("foreign", "beat")).expect(401);
        Http.Answer login = logIn("tests", "beat");
        me(login.at("/id_token")).expect(401);
        me(login.at("/refresh_token")).expect(401);
    }

    @Test
    void aTokenOfAnotherIssuerIsRefusedThoughItsKeyIsRight() {
        keycloak.admin()
                .put("/tektonik", "{\"attributes\": {\"frontendUrl\": \"http://localhost:1\"}}")
                .expect(204);
        String token = token("tests", "anna");
        keycloak.admin()
                .put("/tektonik", "{\"attributes\": {\"frontendUrl\": \"\"}}")
                .expect(204);
        me(token).expect(401);
    }

    @Test
    void anAlteredOrExpiredTokenIsRefused() throws InterruptedException {
        String anna = token("tests", "anna");
        String beat = token("tests", "beat");
        me(anna.substring(0, anna.lastIndexOf('.')) + beat.substring(beat.lastIndexOf('.')))
                .expect(401);
        me(withUnknownKey(anna)).expect(401);
        me("not.a.token").expect(401);
        String brief = token("brief", "anna");
        Thread.sleep(3000);
        me(brief).expect(401);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void whileKeycloakIsDownOnlyTokensThatCannotBeCheckedGet503() throws InterruptedException {
        assertThat(statusBeforeKeycloak).isEqualTo(503);
        String token = token("tests", "anna");
        me(token).expect(200);
        keycloak.stop();
        me(token).expect(200);
        server.api().get("/me").expect(200);
        // Keys are fetched anew once in five seconds at most.
        Thread.sleep(6000);
        me(withUnknownKey(token)).expect(503);
    }
}
