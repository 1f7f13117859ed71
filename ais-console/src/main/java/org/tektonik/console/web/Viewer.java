package org.tektonik.console.web;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Ais;
import org.tektonik.contract.right.Api;
import org.tektonik.contract.user.Identity;

/**
 * Who looks at the console, and through which APIs.
 *
 * @param identity absent for a visitor to the public catalogue
 */
record Viewer(Ais ais, @Nullable Identity identity) {
    /** Those who may change most come first, and Access last, since it may show least. */
    private static final List<Door> DOORS = List.of(
            new Door(Api.ERSCHLIESSUNG, Ais::erschliessung),
            new Door(Api.BEWERTUNG, Ais::bewertung),
            new Door(Api.MAGAZINVERWALTUNG, Ais::magazinverwaltung),
            new Door(Api.ERHALTUNG, Ais::erhaltung),
            new Door(Api.INGEST, Ais::ingest),
            new Door(Api.ADMIN, Ais::admin),
            new Door(Api.REPORT, Ais::report),
            new Door(Api.IAM, Ais::iam),
            new Door(Api.ACCESS, Ais::access));

    private record Door(Api api, Function<Ais, Object> open) {}

    /** The first API that has this group of operations and is open to the viewer. */
    <T> Optional<T> api(Class<T> group) {
        return DOORS.stream()
                .filter(door -> group.isAssignableFrom(door.api().type()))
                .filter(door -> identity == null
                        ? door.api() == Api.ACCESS
                        : identity.holds(door.api().role()))
                .findFirst()
                .map(door -> group.cast(door.open().apply(ais)));
    }

    static List<String> rolesFor(Class<?> group) {
        return DOORS.stream()
                .map(Door::api)
                .filter(api -> group.isAssignableFrom(api.type()))
                .map(Api::word)
                .toList();
    }
}
