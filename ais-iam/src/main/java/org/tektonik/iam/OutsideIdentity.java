package org.tektonik.iam;

import java.util.Set;
import org.tektonik.contract.right.Role;

/** Somebody whom Keycloak or a directory vouches for. Issuer and subject name them for good, whereas the name may change. */
public record OutsideIdentity(String issuer, String subject, String name, Set<Role> roles) {
    public OutsideIdentity {
        roles = Set.copyOf(roles);
    }
}
