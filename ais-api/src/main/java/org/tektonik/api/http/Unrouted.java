package org.tektonik.api.http;

import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.right.Api;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.right.Subject;

/** A call that no operation answers: either its API does not offer it (405), or no API knows its path (404). */
record Unrouted(String verb, String path, String api, List<String> segments) {
    static Unrouted of(RoutingContext request) {
        String path = request.normalizedPath();
        List<String> segments = path.startsWith(Ais.BASE_PATH + "/")
                ? List.of(path.substring(Ais.BASE_PATH.length() + 1).split("/"))
                : List.of("");
        return new Unrouted(
                request.request().method().name(), path, segments.get(0), segments.subList(1, segments.size()));
    }

    Problem problem() {
        boolean apiExists = Route.all().stream().anyMatch(route -> route.api().equals(api)) || isApiOfTheTable();
        if (!apiExists || !(namesASubject() || namesakes().findAny().isPresent())) {
            return Problem.of(
                    ProblemType.NOT_FOUND, "There is nothing at %.200s. /q/openapi lists every call.".formatted(path));
        }
        String elsewhere = namesakes()
                .filter(route -> route.verb().equals(verb))
                .map(route -> "/" + route.api())
                .distinct()
                .collect(Collectors.joining(", "));
        return Problem.of(
                ProblemType.NOT_OFFERED,
                "/%s does not offer %s %.200s. %s"
                        .formatted(
                                api,
                                verb,
                                String.join("/", segments),
                                elsewhere.isEmpty()
                                        ? "No other API does either."
                                        : "It is offered by " + elsewhere + "."));
    }

    /** The value of the Allow header, which is empty where the API has no such path at all. */
    String allowed() {
        return namesakes()
                .filter(route -> route.api().equals(api))
                .map(Route::verb)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private boolean isApiOfTheTable() {
        return Stream.of(Api.values()).anyMatch(known -> known.word().equals(api));
    }

    /** Whether the path is {@code things} or {@code things/ID}, for things that some API has. */
    private boolean namesASubject() {
        return isApiOfTheTable()
                && (segments.size() == 1 || segments.size() == 2)
                && Stream.concat(
                                Stream.of(Subject.values()).map(Subject::word),
                                Route.all().stream().map(Route::template))
                        .anyMatch(segments.get(0)::equals);
    }

    /** The routes of this shape in any API. Those of transactions start with a wildcard, and so stay among themselves. */
    private Stream<Route> namesakes() {
        return Route.all().stream()
                .filter(route -> route.api().equals(api)
                        || (isApiOfTheTable() && route.operation().isAnnotationPresent(Needs.class)))
                .filter(route -> route.matches(segments));
    }
}
