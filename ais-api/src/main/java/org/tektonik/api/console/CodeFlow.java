package org.tektonik.api.console;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.tektonik.api.Settings;
import org.tektonik.console.port.Credentials;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.persistence.Json;

/**
 * OpenID Connect's authorization code flow, for a public client with PKCE. It only fetches the access token, which is
 * then verified like any that an API is sent.
 */
final class CodeFlow {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();

    private final String realm;
    private final String issuer;
    private final String client;

    CodeFlow(Settings settings) {
        realm = withoutLastSlash(
                settings.find(Settings.OIDC_URL).orElseThrow(() -> AisException.notFound("identity provider", "here")));
        issuer = settings.find(Settings.OIDC_ISSUER)
                .map(CodeFlow::withoutLastSlash)
                .orElse(realm);
        client = settings.get(Settings.OIDC_CLIENT);
    }

    /** The provider always asks who is there, so that logging out of the console holds on a shared computer. */
    URI start(URI callback, String state, String challenge) {
        return URI.create(endpoint("authorization_endpoint", realm, issuer) + "?"
                + encoded(Map.of(
                        "response_type",
                        "code",
                        "scope",
                        "openid",
                        "prompt",
                        "login",
                        "client_id",
                        client,
                        "redirect_uri",
                        callback.toString(),
                        "state",
                        state,
                        "code_challenge",
                        challenge,
                        "code_challenge_method",
                        "S256")));
    }

    String redeem(Credentials.AuthorizationCode code) {
        String form = encoded(Map.of(
                "grant_type", "authorization_code",
                "client_id", client,
                "code", code.code(),
                "code_verifier", code.verifier(),
                "redirect_uri", code.callback().toString()));
        JsonNode answer = ask(HttpRequest.newBuilder(URI.create(endpoint("token_endpoint", issuer, realm)))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
        if (!answer.hasNonNull("access_token")) {
            throw AisException.of(
                    ProblemType.UNAUTHENTICATED,
                    "The identity provider refused the login: "
                            + answer.path("error").asText() + ".");
        }
        return answer.path("access_token").asText();
    }

    /** Browsers know the provider by its issuer's address, which may not be the one that this server reaches. */
    private String endpoint(String name, String otherBase, String wantedBase) {
        String address = ask(HttpRequest.newBuilder(URI.create(realm + "/.well-known/openid-configuration")))
                .path(name)
                .asText();
        if (address.isEmpty()) {
            throw unavailable();
        }
        return address.startsWith(otherBase + "/") ? wantedBase + address.substring(otherBase.length()) : address;
    }

    private static JsonNode ask(HttpRequest.Builder request) {
        try {
            return Json.mapper()
                    .readTree(HTTP.send(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString())
                            .body());
        } catch (IOException e) {
            throw unavailable().causedBy(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable().causedBy(e);
        }
    }

    private static AisException unavailable() {
        return AisException.of(
                ProblemType.UNAVAILABLE, "The identity provider does not answer. Local tokens still work.");
    }

    private static String encoded(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(parameter ->
                        parameter.getKey() + "=" + URLEncoder.encode(parameter.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    private static String withoutLastSlash(URI address) {
        return address.toString().replaceFirst("/$", "");
    }
}
