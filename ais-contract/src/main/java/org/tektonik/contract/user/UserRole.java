package org.tektonik.contract.user;

import java.util.List;
import java.util.UUID;
import org.tektonik.contract.Values;
import org.tektonik.contract.right.Api;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.right.Subject;

/** A system role with its members and its rights (§5.2.8). */
public record UserRole(UUID id, Role roleName, List<UUID> members, List<Grant> associatedSystemRights) {
    /** A system right: one letter of the CRUD table. */
    public record Grant(UUID id, Api api, Subject subject, Right right) {}

    public UserRole {
        members = Values.list("members", members);
        associatedSystemRights = Values.list("associatedSystemRights", associatedSystemRights);
    }
}
