package org.tektonik.contract.authority;

import java.util.List;
import java.util.UUID;
import org.tektonik.contract.Values;

/** What persons can be to the archive, such as donor or contact (§5.2.6). */
public record PersonalRole(UUID id, String roleName, List<UUID> members) {
    public PersonalRole {
        members = Values.list("members", members);
    }
}
