package org.tektonik.api.user;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.user.IssuedToken;
import org.tektonik.contract.user.NewToken;
import org.tektonik.contract.user.Token;
import org.tektonik.contract.user.TokenIssuing;
import org.tektonik.iam.LocalToken;
import org.tektonik.persistence.user.TokenStore;
import org.tektonik.persistence.user.UserStore;

/** Issuing, listing and revoking the tokens of local users. */
public final class TokenCalls implements TokenIssuing {
    private final Call call;
    private final TokenStore tokens;

    public TokenCalls(Call call) {
        this.call = call;
        this.tokens = new TokenStore(call.work());
    }

    @Override
    public IssuedToken issueToken(UUID user, NewToken wanted) {
        if (!new UserStore(call.work()).get(user).isLocal()) {
            throw AisException.conflict(
                    "This user logs in through an identity provider, and a token would outlive an account that is closed there.");
        }
        Instant now = call.clock().instant().truncatedTo(ChronoUnit.MICROS);
        Instant end = wanted.expiresAt();
        if (end != null && !end.isAfter(now)) {
            throw AisException.invalid("expiresAt", "must lie in the future.");
        }
        LocalToken secret = LocalToken.generate();
        Token token = new Token(
                Ids.next(), user, wanted.label(), now, end == null ? null : end.truncatedTo(ChronoUnit.MICROS));
        tokens.add(token, secret.digest());
        return new IssuedToken(token, secret.secret());
    }

    @Override
    public Page<Token> findTokens(@Nullable UUID user, Paging paging) {
        return tokens.find(user, paging);
    }

    @Override
    public void revokeToken(UUID id) {
        tokens.remove(id);
    }
}
