package org.tektonik.console.port;

import java.net.URI;

/** What someone presents to log in. Each holds a secret, so none belongs in a log. */
public sealed interface Credentials {
    /** A local user's token. */
    record LocalToken(String secret) implements Credentials {}

    /** An account in the directory. */
    record Password(String userName, String password) implements Credentials {}

    /** The ticket in the link that the server prints at its start. */
    record OneTimeLink(String ticket) implements Credentials {}

    /** What the identity provider sent the browser back with. */
    record AuthorizationCode(String code, String verifier, URI callback) implements Credentials {}
}
