package org.tektonik.tests.user;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tektonik.tests.harness.Cli;
import org.tektonik.tests.harness.Http;
import org.tektonik.tests.harness.Server;

class UsersCommandTest {
    private final Server server = Server.shared();
    private final Cli cli = server.cli();

    @Test
    void aUserIsAddedListedAndRevoked() {
        String printed = cli.run("users", "add", "Zoë Muster", "--role", "ingest", "iam", "--expires", "2999-12-31")
                .result();
        assertThat(printed).hasLineCount(1);
        Http user = server.api().as(printed.strip());
        assertThat(user.get("/me").expect(200).json().get("systemRoles")).hasToString("[\"ingest\",\"iam\"]");
        assertThat(user.get("/iam/system-users?q=muster&fields=userName")
                        .expect(200)
                        .body())
                .contains("Zoë Muster");
        user.get("/admin/tokens").expect(403);
        assertThat(cli.run("users", "list").result())
                .contains("Zoë Muster  [ingest, iam]", "until ")
                .doesNotContain(printed.strip());

        cli.run("users", "revoke", "zoë muster").result();
        user.get("/me").expect(401);
    }

    @Test
    void aTakenNameIsRefusedAndAnUnknownRoleIsWrongUsage() {
        assertThat(cli.run("users", "add", "admin", "--role", "iam"))
                .extracting(Cli.Outcome::status, Cli.Outcome::out)
                .containsExactly(1, "");
        assertThat(cli.run("users", "add", "somebody", "--role", "king").status())
                .isEqualTo(2);
    }
}
