package org.tektonik.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.api.AdminApi;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.user.IssuedToken;
import org.tektonik.contract.user.NewToken;
import org.tektonik.contract.user.Token;
import org.tektonik.contract.user.User;
import org.tektonik.contract.user.UserDetails;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "users",
        description = "Manages local users and their tokens.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            UsersCommand.Add.class,
            UsersCommand.ListAll.class,
            UsersCommand.Issue.class,
            UsersCommand.Revoke.class
        })
final class UsersCommand {
    /** The options of a new token. */
    static final class TokenOptions {
        @Option(names = "--label", paramLabel = "TEXT", description = "What the token is for.")
        private @Nullable String label;

        @Option(
                names = "--expires",
                paramLabel = "DATE",
                description = "The token's last day, such as 2030-12-31. Default: none.")
        private @Nullable LocalDate lastDay;

        NewToken wanted() {
            return new NewToken(
                    label,
                    lastDay == null
                            ? null
                            : lastDay.atTime(23, 59, 59)
                                    .atZone(ZoneId.systemDefault())
                                    .toInstant());
        }
    }

    @Command(name = "add", description = "Adds a local user and prints its token.")
    static final class Add extends Subcommand {
        @Parameters(paramLabel = "NAME")
        private String name;

        @Option(
                names = "--role",
                paramLabel = "ROLE",
                required = true,
                arity = "1..*",
                split = ",",
                description = "The name of an API, or protected. May be repeated.")
        private List<Role> roles;

        @Mixin
        private TokenOptions token;

        @Override
        protected int run() {
            try (OpenTransaction transaction = ais().begin()) {
                AdminApi admin = transaction.ais().admin();
                IssuedToken issued = admin.issueToken(
                        admin.createSystemUser(new UserDetails(name, roles, false))
                                .id(),
                        token.wanted());
                transaction.commit();
                printResult(issued, issued.secret());
            }
            return ExitStatus.DONE;
        }
    }

    @Command(name = "token", description = "Prints a further token for a local user.")
    static final class Issue extends Subcommand {
        @Parameters(paramLabel = "NAME")
        private String name;

        @Mixin
        private TokenOptions token;

        @Override
        protected int run() {
            IssuedToken issued =
                    ais().admin().issueToken(named(ais().admin(), name).id(), token.wanted());
            printResult(issued, issued.secret());
            return ExitStatus.DONE;
        }
    }

    @Command(name = "list", description = "Shows all users with their roles and tokens.")
    static final class ListAll extends Subcommand {
        /** A user with the tokens that were issued to it. */
        public record Entry(@JsonUnwrapped User user, List<Token> tokens) {}

        @Override
        protected int run() {
            AdminApi admin = ais().admin();
            Map<UUID, List<Token>> tokens =
                    Page.all(paging -> admin.findTokens(null, paging)).collect(Collectors.groupingBy(Token::user));
            List<Entry> users = Page.all(paging -> admin.findSystemUsers(null, paging))
                    .map(user -> new Entry(user, tokens.getOrDefault(user.id(), List.of())))
                    .toList();
            if (json) {
                terminal().printJson(users);
            } else {
                users.forEach(this::print);
            }
            return ExitStatus.DONE;
        }

        private void print(Entry entry) {
            UserDetails user = entry.user().details();
            terminal()
                    .print(user.userName() + "  "
                            + user.systemRoles().stream().map(Role::word).toList()
                            + (entry.user().issuer() == null
                                    ? ""
                                    : "  from " + entry.user().issuer())
                            + (user.disabled() ? "  disabled" : ""));
            for (Token token : entry.tokens()) {
                terminal()
                        .print("  token " + token.id()
                                + (token.expiresAt() == null ? "" : "  until " + token.expiresAt())
                                + (token.label() == null ? "" : "  " + token.label()));
            }
        }
    }

    @Command(name = "revoke", description = "Revokes the tokens of a local user, with effect from the next call.")
    static final class Revoke extends Subcommand {
        @Parameters(paramLabel = "NAME")
        private String name;

        @Option(
                names = "--token",
                paramLabel = "ID",
                description = "Only this one, by the id that \"users list\" shows.")
        private @Nullable UUID only;

        @Override
        protected int run() {
            User user = named(ais().admin(), name);
            if (user.issuer() != null) {
                throw AisException.conflict(
                        name + " logs in through " + user.issuer() + " and has no tokens here. Disable the user.");
            }
            // One transaction, since the caller's own token may be among them.
            try (OpenTransaction transaction = ais().begin()) {
                AdminApi admin = transaction.ais().admin();
                List<UUID> revoked = Page.all(paging -> admin.findTokens(user.id(), paging))
                        .map(Token::id)
                        .filter(id -> only == null || id.equals(only))
                        .toList();
                if (only != null && revoked.isEmpty()) {
                    throw AisException.notFound("token of " + name + " with the id", only);
                }
                revoked.forEach(admin::revokeToken);
                transaction.commit();
                printResult(Map.of("revoked", revoked), "Tokens revoked: " + revoked.size());
            }
            return ExitStatus.DONE;
        }
    }

    private static User named(AdminApi admin, String name) {
        return Page.all(paging -> admin.findSystemUsers(name, paging))
                .filter(user -> user.details().userName().equalsIgnoreCase(name.strip()))
                .findAny()
                .orElseThrow(() -> AisException.notFound("user named", name));
    }
}
