package org.tektonik.persistence.user;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.tektonik.persistence.Database;

/** The console's sessions. Like {@link Accounts}, it caches nothing, so a session ends on all servers at once. */
public final class Sessions {
    private final Database database;

    public Sessions(Database database) {
        this.database = database;
    }

    /**
     * Opens a session that lasts no longer than its token. Tells whether there is such a token.
     *
     * @param oneTime makes it a ticket, which is good for nothing but {@link #redeem}
     */
    public boolean openWithToken(byte[] digest, byte[] tokenDigest, boolean oneTime, Instant end) {
        return database.autoCommitted(sql -> sql.execute("""
                INSERT INTO console_session (digest, user_account, access_token, one_time, expires_at)
                SELECT ?, user_account, id, ?, ? FROM access_token WHERE digest = ?
                """, digest, oneTime, end, tokenDigest)) == 1;
    }

    /** For a user whom a directory or an identity provider has vouched for. */
    public void openFor(byte[] digest, UUID user, Instant end) {
        database.autoCommitted(sql -> sql.execute(
                "INSERT INTO console_session (digest, user_account, expires_at) VALUES (?, ?, ?)", digest, user, end));
    }

    /** Turns a ticket into a session. Of two who try at once, one succeeds. */
    public boolean redeem(byte[] ticketDigest, byte[] digest, Instant now, Instant end) {
        return database.autoCommitted(sql -> sql.execute("""
                UPDATE console_session SET digest = ?, one_time = false, expires_at = ?
                WHERE digest = ? AND one_time AND expires_at > ?
                """, digest, end, ticketDigest, now)) == 1;
    }

    public Optional<Accounts.Account> account(byte[] digest, Instant now) {
        return database.autoCommitted(sql -> sql.select("""
                        SELECT a.* FROM console_session s
                        JOIN account a ON a.id = s.user_account
                        LEFT JOIN access_token t ON t.id = s.access_token
                        WHERE s.digest = :digest AND NOT s.one_time AND least(s.expires_at, t.expires_at) > :now
                        """)
                .bind("digest", digest)
                .bind("now", now)
                .map(Accounts::account)
                .findOne());
    }

    public void close(byte[] digest) {
        database.autoCommitted(sql -> sql.execute("DELETE FROM console_session WHERE digest = ?", digest));
    }

    public void forgetEnded(Instant now) {
        database.autoCommitted(sql -> sql.execute("DELETE FROM console_session WHERE expires_at <= ?", now));
    }
}
