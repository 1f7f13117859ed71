package org.tektonik.api.console;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import org.tektonik.api.Archive;
import org.tektonik.api.Settings;
import org.tektonik.api.user.FirstAdmin;
import org.tektonik.console.port.Credentials;
import org.tektonik.console.port.Reception;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.iam.Caller;
import org.tektonik.iam.LocalToken;
import org.tektonik.persistence.user.Sessions;

/** Checks the console's logins as the APIs check theirs, and keeps its sessions in the database. */
public final class ConsoleReception implements Reception {
    private static final Duration SESSION = Duration.ofHours(10);
    private static final Duration LINK = Duration.ofHours(1);

    private final Archive archive;
    private final Sessions sessions;

    public ConsoleReception(Archive archive) {
        this.archive = archive;
        this.sessions = new Sessions(archive.database());
    }

    /** A link that logs in once, with the token in the data directory. Empty if that token no longer holds. */
    public Optional<URI> adminLink(URI server) {
        try {
            String token = Files.readString(archive.settings().dataDirectory().resolve(FirstAdmin.TOKEN_FILE))
                    .strip();
            LocalToken ticket = LocalToken.generate();
            return sessions.openWithToken(
                            ticket.digest(),
                            digest(token),
                            true,
                            archive.clock().instant().plus(LINK))
                    ? Optional.of(server.resolve("/login/link?ticket=" + ticket.secret()))
                    : Optional.empty();
        } catch (IOException noTokenToBeHad) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Ais> resume(String session) {
        return sessions.account(digest(session), archive.clock().instant())
                .filter(account -> !account.disabled())
                .map(account -> archive.as(new Caller(account.id(), account.userName(), account.roles())));
    }

    @Override
    public Optional<Ais> publicCatalogue() {
        return archive.settings().get(Settings.ANONYMOUS_ACCESS)
                ? Optional.of(archive.as(Caller.ANONYMOUS))
                : Optional.empty();
    }

    @Override
    public String logIn(Credentials credentials, String client) {
        Instant now = archive.clock().instant();
        Instant end = now.plus(SESSION);
        LocalToken session = LocalToken.generate();
        if (credentials instanceof Credentials.LocalToken token) {
            archive.authenticate("Bearer " + token.secret(), client);
            require(
                    sessions.openWithToken(session.digest(), digest(token.secret()), false, end),
                    "This is not the token of a local user.");
        } else if (credentials instanceof Credentials.OneTimeLink link) {
            require(
                    sessions.redeem(digest(link.ticket()), session.digest(), now, end),
                    "This link has been used, or is older than an hour.");
        } else if (credentials instanceof Credentials.Password login) {
            String pair = Base64.getEncoder()
                    .encodeToString((login.userName() + ":" + login.password()).getBytes(StandardCharsets.UTF_8));
            sessions.openFor(
                    session.digest(),
                    archive.authenticate("Basic " + pair, client).id(),
                    end);
        } else if (credentials instanceof Credentials.AuthorizationCode code) {
            String accessToken = new CodeFlow(archive.settings()).redeem(code);
            sessions.openFor(
                    session.digest(),
                    archive.authenticate("Bearer " + accessToken, client).id(),
                    end);
        }
        sessions.forgetEnded(now);
        return session.secret();
    }

    @Override
    public void logOut(String session) {
        sessions.close(digest(session));
    }

    @Override
    public boolean hasDirectory() {
        return archive.settings().find(Settings.LDAP_URL).isPresent();
    }

    @Override
    public boolean hasIdentityProvider() {
        return archive.settings().find(Settings.OIDC_URL).isPresent();
    }

    @Override
    public URI identityProviderLogin(URI callback, String state, String challenge) {
        return new CodeFlow(archive.settings()).start(callback, state, challenge);
    }

    private static byte[] digest(String secret) {
        return new LocalToken(secret).digest();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw AisException.of(ProblemType.UNAUTHENTICATED, otherwise);
        }
    }
}
