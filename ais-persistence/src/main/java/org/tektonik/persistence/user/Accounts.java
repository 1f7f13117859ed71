package org.tektonik.persistence.user;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.statement.StatementContext;
import org.tektonik.contract.Worded;
import org.tektonik.contract.right.Role;
import org.tektonik.persistence.Database;

/**
 * Finds the user behind a credential. This lies on the path of every request, so it is one statement outside any
 * transaction. Nothing is cached, so a revocation holds at once on every server.
 */
public final class Accounts {
    /** What a login needs to know of a user. */
    public record Account(UUID id, String userName, Set<Role> roles, boolean disabled) {}

    private final Database database;

    public Accounts(Database database) {
        this.database = database;
    }

    public Optional<Account> byToken(byte[] digest, Instant now) {
        return database.autoCommitted(sql -> sql.select("""
                        SELECT a.* FROM access_token t JOIN account a ON a.id = t.user_account
                        WHERE t.digest = :digest AND (t.expires_at IS NULL OR t.expires_at > :now)
                        """)
                .bind("digest", digest)
                .bind("now", now)
                .map(Accounts::account)
                .findOne());
    }

    public Optional<Account> bySubject(String issuer, String subject) {
        return database.autoCommitted(
                sql -> sql.select("SELECT * FROM account WHERE issuer = ? AND subject = ?", issuer, subject)
                        .map(Accounts::account)
                        .findOne());
    }

    static Account account(ResultSet row, StatementContext context) throws SQLException {
        Set<Role> roles = Stream.of((String[]) row.getArray("roles").getArray())
                .map(word -> Worded.parse(Role.class, "role", word))
                .collect(Collectors.toUnmodifiableSet());
        return new Account(
                row.getObject("id", UUID.class), row.getString("user_name"), roles, row.getBoolean("disabled"));
    }
}
