package org.tektonik.iam;

import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.user.Identity;

/** The user behind a call. */
public record Caller(UUID id, String name, Set<Role> roles) {
    /** The public. It may read units, provenances and authority records through the Access API, and nothing else. */
    public static final Caller ANONYMOUS = new Caller(new UUID(0, 0), "anonymous", Set.of(Role.ACCESS));

    /** The server itself, in its start-up steps and background jobs. */
    public static final Caller SYSTEM = new Caller(new UUID(0, 1), "system", Set.of(Role.ADMIN));

    public Caller {
        roles = Set.copyOf(roles);
    }

    /** No user may pass for the server or the public in the history. */
    public static boolean isReserved(String name) {
        return name.equalsIgnoreCase(SYSTEM.name) || name.equalsIgnoreCase(ANONYMOUS.name);
    }

    public boolean holds(Role role) {
        return roles.contains(role) || roles.contains(Role.ADMIN);
    }

    public boolean isAnonymous() {
        return id.equals(ANONYMOUS.id);
    }

    public Identity identity() {
        return new Identity(
                id, name, Stream.of(Role.values()).filter(this::holds).toList());
    }
}
