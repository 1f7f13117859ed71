package org.tektonik.persistence.user;

import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.user.Token;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Pages;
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

    /** Those of one user, or of all, oldest first. */
    public Page<Token> find(@Nullable UUID user, Paging paging) {
        long total = work.sql()
                .select("SELECT count(*) FROM access_token WHERE user_account = coalesce(:user, user_account)")
                .bind("user", user)
                .mapTo(Long.class)
                .one();
        List<Token> tokens = work.sql()
                .createQuery("""
                        SELECT id, user_account AS user, label, created_at, expires_at FROM access_token
                        WHERE user_account = coalesce(:user, user_account) AND id > :after
                        ORDER BY id
                        LIMIT :limit
                        """)
                .bind("user", user)
                .bind("after", Cursor.of(paging).id())
                .bind("limit", Pages.fetchLimit(paging))
                .map(ConstructorMapper.of(Token.class))
                .list();
        return Pages.of(tokens, paging, total, token -> new Cursor("", token.id()));
    }

    public void remove(UUID id) {
        if (work.sql().execute("DELETE FROM access_token WHERE id = ?", id) == 0) {
            throw AisException.notFound("token", id);
        }
    }
}
