package org.tektonik.console.port;

import java.net.URI;
import java.util.Optional;
import org.tektonik.contract.Ais;

/** Turns logins into sessions, and sessions into the archive as their user sees it. */
public interface Reception {
    /** Empty once the session has ended, for whatever reason. */
    Optional<Ais> resume(String session);

    /** The archive for visitors, if the public catalogue is switched on. */
    Optional<Ais> publicCatalogue();

    /**
     * Returns the secret of a new session, or throws {@link org.tektonik.contract.AisException}.
     *
     * @param client the address that the attempt came from, so that failures can be throttled
     */
    String logIn(Credentials credentials, String client);

    void logOut(String session);

    /** Whether there is a directory that checks names and passwords. */
    boolean hasDirectory();

    boolean hasIdentityProvider();

    /** Where the browser logs in at the identity provider (OpenID Connect, with a PKCE challenge made by SHA-256). */
    URI identityProviderLogin(URI callback, String state, String challenge);
}
