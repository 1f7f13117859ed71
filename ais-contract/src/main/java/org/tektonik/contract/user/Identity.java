package org.tektonik.contract.user;

import java.util.List;
import java.util.UUID;
import org.tektonik.contract.Values;
import org.tektonik.contract.right.Role;

/** Who the archive takes a caller for. The roles are all that apply, so an admin has every one. */
public record Identity(UUID id, String userName, List<Role> systemRoles) {
    public Identity {
        systemRoles = Values.list("systemRoles", systemRoles);
    }

    public boolean holds(Role role) {
        return systemRoles.contains(role);
    }
}
