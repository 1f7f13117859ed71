package org.tektonik.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tektonik.api.http.Route;
import org.tektonik.contract.Ids;
import org.tektonik.contract.right.Api;
import org.tektonik.contract.right.CrudTable;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.right.Subject;
import org.tektonik.tests.harness.Http;
import org.tektonik.tests.harness.Server;

/** Tries every cell of the CRUD table, and every operation, with every role. No call names an object that exists. */
class CrudTableTest {
    private final Server server = Server.shared();

    @ParameterizedTest
    @EnumSource(Api.class)
    void aShutCellIsNotOfferedToAnyRole(Api api) {
        SoftAssertions.assertSoftly(softly -> {
            for (Subject subject : Subject.values()) {
                for (Right right : Right.values()) {
                    for (Role role : CrudTable.allows(api, right, subject) ? new Role[0] : Role.values()) {
                        softly.assertThat(tryCell(role, api, right, subject))
                                .as("%s: %s %s", role, right, subject)
                                .isEqualTo(405);
                    }
                }
            }
        });
    }

    /** The Exchange API reads and creates all subjects in one stream, so it has no path for each. */
    @ParameterizedTest
    @EnumSource(value = Api.class, mode = EnumSource.Mode.EXCLUDE, names = "EXCHANGE")
    void anOpenCellIsOfferedToTheRoleOfItsApi(Api api) {
        SoftAssertions.assertSoftly(softly -> {
            for (Subject subject : Subject.values()) {
                for (Right right : Right.values()) {
                    if (CrudTable.allows(api, right, subject)) {
                        softly.assertThat(routes(api)
                                        .map(route -> route.operation().getAnnotation(Needs.class)))
                                .as("operations to %s %s", right, subject)
                                .anyMatch(needs -> needs.right() == right && needs.on() == subject);
                    }
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource(Api.class)
    void anOperationAdmitsTheRoleOfItsApiAndAdminsAndNobodyElse(Api api) {
        SoftAssertions.assertSoftly(softly -> routes(api).forEach(route -> {
            String name = route.verb() + " " + route.path();
            softly.assertThat(tryRoute(server.http(), route))
                    .as("nobody: %s", name)
                    .isEqualTo(401);
            for (Role role : Role.values()) {
                int status = tryRoute(server.http().as(server.token(role)), route);
                if (role == api.role() || role == Role.ADMIN) {
                    softly.assertThat(status).as("%s: %s", role, name).isIn(200, 400, 404);
                } else {
                    softly.assertThat(status).as("%s: %s", role, name).isEqualTo(403);
                }
            }
        }));
    }

    @Test
    void onlyOperationsThatReadUseGet() {
        assertThat(Route.all())
                .filteredOn(
                        route -> route.verb().equals("GET") && route.operation().isAnnotationPresent(Needs.class))
                .allMatch(route -> route.operation().getAnnotation(Needs.class).right() == Right.READ);
    }

    private static Stream<Route> routes(Api api) {
        return Route.all().stream().filter(route -> route.api().equals(api.word()));
    }

    private int tryCell(Role role, Api api, Right right, Subject subject) {
        Http http = server.api().as(server.token(role));
        String things = "/" + api.word() + "/" + subject.word();
        return (switch (right) {
                    case CREATE -> http.post(things, "{}");
                    case READ -> http.get(things);
                    case UPDATE -> http.patch(things + "/" + Ids.next(), "{}");
                    case DELETE -> http.delete(things + "/" + Ids.next());
                })
                .status();
    }

    /** The unknown field stops an admitted call just behind the guard, before it can do anything. */
    private static int tryRoute(Http http, Route route) {
        return http.send(
                        route.verb(),
                        route.path().replaceAll("\\{.*?}", Ids.next().toString()) + "?fields=none",
                        "{}")
                .status();
    }
}
