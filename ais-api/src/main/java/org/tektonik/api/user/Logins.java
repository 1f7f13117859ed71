package org.tektonik.api.user;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Archive;
import org.tektonik.api.Settings;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.user.UserDetails;
import org.tektonik.iam.Caller;
import org.tektonik.iam.Credentials;
import org.tektonik.iam.IdentityProvider;
import org.tektonik.iam.LocalToken;
import org.tektonik.iam.OutsideIdentity;
import org.tektonik.iam.Throttle;
import org.tektonik.iam.ldap.Directory;
import org.tektonik.persistence.user.Accounts;
import org.tektonik.persistence.user.Accounts.Account;

/** Turns credentials into a {@link Caller}, and slows down those who guess. */
public final class Logins {
    /** Many people may share an address. */
    private static final int NAMES_PER_ADDRESS = 5;

    private final Archive archive;
    private final Accounts accounts;
    private final Optional<Directory> directory;
    private final Throttle tokensByAddress;
    private final Throttle passwordsByAddress;
    private final Throttle passwordsByName;
    private volatile IdentityProvider provider = IdentityProvider.NONE;

    public Logins(Archive archive) {
        int limit = archive.settings().get(Settings.LOGIN_FAILURES);
        this.archive = archive;
        this.accounts = new Accounts(archive.database());
        this.directory = DirectorySettings.of(archive.settings());
        this.tokensByAddress = new Throttle(limit * NAMES_PER_ADDRESS, archive.clock());
        this.passwordsByAddress = new Throttle(limit * NAMES_PER_ADDRESS, archive.clock());
        this.passwordsByName = new Throttle(limit, archive.clock());
    }

    /** The provider is set late, since it comes up with the web server. */
    public void trust(IdentityProvider provider) {
        this.provider = provider;
    }

    public Caller authenticate(@Nullable String authorization, String origin) {
        if (authorization == null && archive.settings().get(Settings.ANONYMOUS_ACCESS)) {
            return Caller.ANONYMOUS;
        }
        Credentials credentials =
                Optional.ofNullable(authorization).flatMap(Credentials::of).orElse(null);
        if (credentials instanceof Credentials.Bearer bearer) {
            return caller(byToken(bearer.token(), origin));
        }
        if (credentials instanceof Credentials.Password password && directory.isPresent()) {
            return caller(byPassword(directory.get(), password, origin));
        }
        throw tokenNeeded();
    }

    public static AisException tokenNeeded() {
        return refusal("This call needs a token. Send it as Authorization: Bearer TOKEN.");
    }

    /** A token cannot be guessed, so a valid one passes even from a throttled address, which may be a proxy's. */
    private Account byToken(String token, String origin) {
        Optional<Account> account = LocalToken.isLocal(token)
                ? accounts.byToken(
                        new LocalToken(token).digest(), archive.clock().instant())
                : provider.verify(token).map(this::enrolled);
        return account.orElseThrow(() -> {
            tokensByAddress.check(origin);
            tokensByAddress.failed(origin);
            return refusal("The token is unknown, expired or revoked.");
        });
    }

    /** Once throttled, even the right password is refused, or the answer would still tell a guesser of a hit. */
    private Account byPassword(Directory directory, Credentials.Password login, String origin) {
        String name = nameKey(login.name());
        passwordsByAddress.check(origin);
        passwordsByName.check(name);
        return directory.logIn(login).map(this::enrolled).orElseThrow(() -> {
            passwordsByAddress.failed(origin);
            passwordsByName.failed(name);
            return refusal("The name or the password is wrong.");
        });
    }

    /** Directories ignore case and spacing, so those must not buy more guesses. */
    private static String nameKey(String name) {
        String letters = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
        return letters.substring(0, Math.min(letters.length(), UserDetails.MAX_NAME_LENGTH));
    }

    /** Writes only on first use, and when the roles have changed. */
    private Account enrolled(OutsideIdentity identity) {
        if (identity.roles().isEmpty()) {
            throw AisException.of(
                    ProblemType.FORBIDDEN,
                    identity.name() + " has logged in, but has been given no role in this archive.");
        }
        Account account = accounts.bySubject(identity.issuer(), identity.subject())
                .filter(known -> known.roles().equals(identity.roles()))
                .orElse(null);
        return account != null ? account : archive.run(Caller.SYSTEM, call -> new Enrolment(call.work()).of(identity));
    }

    private static Caller caller(Account account) {
        if (account.disabled()) {
            throw refusal("The user " + account.userName() + " is disabled.");
        }
        return new Caller(account.id(), account.userName(), account.roles());
    }

    private static AisException refusal(String detail) {
        return AisException.of(ProblemType.UNAUTHENTICATED, detail);
    }
}
