package org.tektonik.api.user;

import org.jspecify.annotations.Nullable;
import org.tektonik.api.Archive;
import org.tektonik.api.Settings;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.iam.Caller;
import org.tektonik.iam.LocalToken;
import org.tektonik.persistence.user.Accounts;

/** Turns credentials into a {@link Caller}. */
public final class Logins {
    private final Archive archive;
    private final Accounts accounts;

    public Logins(Archive archive) {
        this.archive = archive;
        this.accounts = new Accounts(archive.database());
    }

    public Caller authenticate(@Nullable String authorization, String origin) {
        if (authorization == null && archive.settings().get(Settings.ANONYMOUS_ACCESS)) {
            return Caller.ANONYMOUS;
        }
        if (authorization == null || !authorization.regionMatches(true, 0, "Bearer ", 0, 7)) {
            throw AisException.of(
                    ProblemType.UNAUTHENTICATED, "This call needs a token. Send it as Authorization: Bearer TOKEN.");
        }
        return accounts.byToken(
                        new LocalToken(authorization.substring(7).strip()).digest(),
                        archive.clock().instant())
                .filter(account -> !account.disabled())
                .map(account -> new Caller(account.id(), account.userName(), account.roles()))
                .orElseThrow(() ->
                        AisException.of(ProblemType.UNAUTHENTICATED, "The token is unknown, expired or revoked."));
    }
}
