package org.tektonik.contract.authority;

import java.util.List;
import java.util.UUID;
import org.tektonik.contract.Values;

/** What organisations can be to the archive, such as depositor (§5.2.10). */
public record OrganisationalRole(UUID id, String roleName, List<UUID> organisations) {
    public OrganisationalRole {
        organisations = Values.list("organisations", organisations);
    }
}
