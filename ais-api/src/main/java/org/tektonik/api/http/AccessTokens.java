package org.tektonik.api.http;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.oidc.common.runtime.OidcEndpointAccessException;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.TimeoutException;
import io.vertx.core.VertxException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;
import org.tektonik.api.Archive;
import org.tektonik.api.Settings;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.iam.IdentityProvider;
import org.tektonik.iam.OutsideIdentity;
import org.tektonik.iam.RoleMapping;

/**
 * Has quarkus-oidc check Keycloak's access tokens. It is asked by {@link org.tektonik.api.user.Logins} and does not guard
 * requests itself, so local tokens never depend on it.
 */
@Singleton
public final class AccessTokens implements IdentityProvider {
    private static final Logger LOG = Logger.getLogger(AccessTokens.class);
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Pattern SIGNED_TOKEN = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]+");
    private static final List<Class<?>> OUTAGES = List.of(
            SocketException.class,
            UnknownHostException.class,
            SSLException.class,
            VertxException.class,
            TimeoutException.class,
            java.util.concurrent.TimeoutException.class,
            OidcEndpointAccessException.class);

    private final Archive archive;
    private final TenantIdentityProvider oidc;
    private final RoleMapping roles;

    AccessTokens(Archive archive, TenantIdentityProvider oidc) {
        this.archive = archive;
        this.oidc = oidc;
        this.roles = archive.settings().find(Settings.OIDC_ROLES).orElse(RoleMapping.BY_NAME);
    }

    /** Must run before Quarkus starts. */
    static void configure(Settings settings) {
        settings.find(Settings.OIDC_URL).ifPresent(url -> {
            String client = settings.get(Settings.OIDC_CLIENT);
            String issuer =
                    settings.find(Settings.OIDC_ISSUER).orElse(url).toString().replaceFirst("/$", "");
            Map.of(
                            "tenant-enabled",
                            "true",
                            "auth-server-url",
                            url.toString(),
                            "client-id",
                            client,
                            "token.audience",
                            client,
                            "token.issuer",
                            issuer,
                            "roles.role-claim-path",
                            "realm_access/roles,resource_access/\"" + client + "\"/roles")
                    .forEach((name, value) -> System.setProperty("quarkus.oidc." + name, value));
        });
    }

    void install(@Observes StartupEvent start) {
        if (archive.settings().find(Settings.OIDC_URL).isPresent()) {
            archive.logins().trust(this);
        }
    }

    @Override
    public Optional<OutsideIdentity> verify(String accessToken) {
        if (!SIGNED_TOKEN.matcher(accessToken).matches()) {
            return Optional.empty();
        }
        try {
            SecurityIdentity verified = oidc.authenticate(new AccessTokenCredential(accessToken))
                    .await()
                    .atMost(PATIENCE);
            JsonWebToken token = (JsonWebToken) verified.getPrincipal();
            return Optional.of(new OutsideIdentity(
                    token.getIssuer(), token.getSubject(), token.getName(), roles.rolesFor(verified::hasRole)));
        } catch (RuntimeException e) {
            if (isOutage(e)) {
                LOG.warnf("The identity provider failed: %s", e);
                throw AisException.of(
                                ProblemType.UNAVAILABLE,
                                "The identity provider cannot be reached, so its tokens cannot be checked. Try again shortly.")
                        .causedBy(e);
            }
            // Not logged, since the reason quotes the token.
            return Optional.empty();
        }
    }

    /** Quarkus reports a provider that is down and a token that is bad by the same kinds of exception. */
    private static boolean isOutage(Throwable failure) {
        return failure instanceof OIDCException
                || Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                        .anyMatch(cause -> OUTAGES.stream().anyMatch(kind -> kind.isInstance(cause)));
    }
}
