package org.tektonik.persistence.user;

import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.user.Token;
import org.tektonik.persistence.Work;

/** The tokens of local users. */
public final class TokenStore {
    private final Work work;

    public TokenStore(Work work) {
        this.work = work;
    }

    public void add(Token token, byte[] digest) {
        work.sql().createUpdate("""
                        INSERT INTO access_token (id, user_account, digest, label, created_at, expires_at)
                        VALUES (:id, :user, :digest, :label, :createdAt, :expiresAt)
                        """).bindMethods(token).bind("digest", digest).execute();
    }

    public void remove(UUID id) {
        if (work.sql().execute("DELETE FROM access_token WHERE id = ?", id) == 0) {
            throw AisException.notFound("token", id);
        }
    }
}
