package org.tektonik.api.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tektonik.api.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.api.Archive;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.api.AdminApi;
import org.tektonik.contract.api.IamApi;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.right.Subject;
import org.tektonik.contract.transaction.RunningTransaction;
import org.tektonik.contract.transaction.Transaction.State;
import org.tektonik.contract.transaction.TransactionsApi;
import org.tektonik.contract.user.IssuedToken;
import org.tektonik.contract.user.NewToken;
import org.tektonik.contract.user.User;
import org.tektonik.contract.user.UserDetails;
import org.tektonik.contract.user.UserRole;
import org.tektonik.iam.Caller;

class LocalUsersTest {
    private static TestArchive archive;

    @BeforeAll
    static void open() {
        archive = TestArchive.fresh();
    }

    @AfterAll
    static void close() {
        archive.close();
    }

    private static AdminApi admin() {
        return archive.archive().as(archive.user("operator", Role.ADMIN)).admin();
    }

    private static IssuedToken add(String name, Role... roles) {
        return admin().issueToken(
                        admin().createSystemUser(UserDetails.of(name, roles)).id(), NewToken.UNLIMITED);
    }

    private static Caller logIn(String secret) {
        return archive.archive().authenticate("Bearer " + secret, "192.0.2.1");
    }

    @Test
    void theAdminTokenIsPrivateSurvivesARestartAndComesBackWhenItsFileIsDeleted() throws IOException {
        Path file = archive.dataDirectory().resolve("admin.token");
        String first = Files.readString(file).strip();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        archive.restart(Map.of());
        assertThat(file).hasContent(first);

        admin().updateSystemUser(logIn(first).id(), null, Patch.of("disabled", true));
        Files.delete(file);
        archive.restart(Map.of());
        assertThat(logIn(Files.readString(file).strip()).roles()).containsExactly(Role.ADMIN);
    }

    @Test
    void theSecretOfATokenIsNotStored() {
        IssuedToken issued = add("hashed", Role.INGEST);
        List<String> rows = archive.work(work -> work.sql()
                .select("SELECT t::text || encode(digest, 'escape') FROM access_token t")
                .mapTo(String.class)
                .list());
        assertThat(rows).isNotEmpty().noneMatch(row -> row.contains(issued.secret()));
        assertThat(logIn(issued.secret()).name()).isEqualTo("hashed");
    }

    @Test
    void aRevokedTokenFailsAtOnceOnEveryServer() {
        IssuedToken issued = add("revoked", Role.INGEST);
        try (Archive other = archive.openAnotherServer(Map.of())) {
            assertThat(other.authenticate("bearer " + issued.secret(), "192.0.2.1")
                            .name())
                    .isEqualTo("revoked");
            admin().revokeToken(issued.token().id());
            assertRefused(
                    ProblemType.UNAUTHENTICATED, () -> other.authenticate("Bearer " + issued.secret(), "192.0.2.1"));
        }
    }

    @Test
    void aTokenExpiresAndIsStillListed() {
        UUID user = add("temporary", Role.REPORT).token().user();
        IssuedToken brief = admin().issueToken(
                        user, new NewToken("audit", archive.clock().instant().plusSeconds(600)));
        assertThat(logIn(brief.secret()).id()).isEqualTo(user);
        archive.clock().advance(Duration.ofMinutes(11));
        assertRefused(ProblemType.UNAUTHENTICATED, () -> logIn(brief.secret()));
        assertThat(admin().findTokens(user, Paging.FIRST).items()).hasSize(2).contains(brief.token());
        assertRefused(ProblemType.INVALID_INPUT, () -> admin().issueToken(user, new NewToken(null, Instant.EPOCH)));
    }

    @Test
    void changesToAUserHoldFromTheNextCall() {
        IssuedToken issued = add("changing", Role.INGEST);
        UUID id = issued.token().user();
        admin().updateSystemUser(id, new IfMatch(1), Patch.of("systemRoles", List.of("report", "iam")));
        assertThat(logIn(issued.secret()).roles()).containsExactlyInAnyOrder(Role.REPORT, Role.IAM);
        assertRefused(
                ProblemType.STALE_VERSION,
                () -> admin().updateSystemUser(id, new IfMatch(1), Patch.of("disabled", true)));
        admin().updateSystemUser(id, null, Patch.of("disabled", true));
        assertRefused(ProblemType.UNAUTHENTICATED, () -> logIn(issued.secret()));
        admin().deleteSystemUser(id, null);
        assertThat(admin().findTokens(id, Paging.FIRST).items()).isEmpty();
    }

    @Test
    void anAdminCannotLockThemselvesOut() {
        UUID self = archive.user("operator", Role.ADMIN).id();
        assertRefused(
                ProblemType.RULE_VIOLATION, () -> admin().updateSystemUser(self, null, Patch.of("disabled", true)));
        assertRefused(
                ProblemType.RULE_VIOLATION,
                () -> admin().updateSystemUser(self, null, Patch.of("systemRoles", List.of("iam"))));
        assertRefused(ProblemType.RULE_VIOLATION, () -> admin().deleteSystemUser(self, null));
    }

    @Test
    void aNameMeansOneUser() {
        add("Zoe", Role.IAM);
        assertThatThrownBy(() -> add("ZOE", Role.IAM)).hasMessageContaining("already");
        assertRefused(ProblemType.INVALID_INPUT, () -> add("System", Role.IAM));
        assertRefused(ProblemType.INVALID_INPUT, () -> add("two\nlines", Role.IAM));
    }

    @Test
    void usersAreFoundByPartOfTheirNameAndPaged() {
        Stream.of("page 100%", "page 1", "Page 2").forEach(name -> add(name, Role.ACCESS));
        IamApi iam = archive.as(Role.IAM).iam();
        Page<User> first = iam.findSystemUsers("PAGE", Paging.first(2));
        Page<User> second = iam.findSystemUsers("PAGE", new Paging(2, first.next()));
        assertThat(Stream.concat(first.items().stream(), second.items().stream())
                        .map(user -> user.details().userName()))
                .containsExactlyInAnyOrder("page 100%", "page 1", "Page 2");
        assertThat(iam.findSystemUsers("%", Paging.FIRST).total()).isOne();
    }

    @Test
    void theRightsOfARoleAreItsRowOfTheCrudTable() {
        UUID member = add("stacks", Role.MAGAZINVERWALTUNG).token().user();
        UserRole role = Page.all(archive.as(Role.REPORT).report()::readAllSystemRoles)
                .filter(each -> each.roleName() == Role.MAGAZINVERWALTUNG)
                .findAny()
                .orElseThrow();
        assertThat(role.members()).containsExactly(member);
        assertThat(role.associatedSystemRights())
                .allMatch(grant -> grant.subject() == Subject.CONTAINERS)
                .extracting(UserRole.Grant::right)
                .containsExactly(Right.CREATE, Right.READ, Right.UPDATE);
    }

    @Test
    void wrongTokensAreThrottledByAddressWhileValidOnesStillPass() {
        String valid = "Bearer " + add("bystander", Role.ACCESS).secret();
        for (int i = 0; i < 50; i++) {
            assertRefused(
                    ProblemType.UNAUTHENTICATED, () -> archive.archive().authenticate("Bearer ais_wrong", "192.0.2.2"));
        }
        assertRefused(ProblemType.TOO_MANY, () -> archive.archive().authenticate("Bearer ais_wrong", "192.0.2.2"));
        assertThat(archive.archive().authenticate(valid, "192.0.2.2").name()).isEqualTo("bystander");
        assertRefused(ProblemType.UNAUTHENTICATED, () -> logIn("ais_wrong"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "Bearer", "Bearer  ", "Basic ???", "Basic YWRtaW46YWRtaW4=", "Digest x", "Bearer a.b.c"})
    void aMalformedHeaderIsNoLogin(String header) {
        assertRefused(ProblemType.UNAUTHENTICATED, () -> archive.archive().authenticate(header, "192.0.2.3"));
    }

    @Test
    void anAdminSeesAndDiscardsTheTransactionsOfOthers() {
        TransactionsApi own = archive.as(Role.INGEST).transactions();
        UUID id = own.startTransaction().id();
        assertThat(admin().findOpenTransactions(Paging.FIRST).items())
                .extracting(RunningTransaction::userName)
                .containsExactly("ingest");
        admin().discardAnyTransaction(id);
        assertThat(own.readTransaction(id).state()).isEqualTo(State.DISCARDED);
        assertThat(admin().findOpenTransactions(Paging.FIRST).items()).isEmpty();
    }
}
