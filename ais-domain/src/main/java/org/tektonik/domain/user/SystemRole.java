package org.tektonik.domain.user;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Set;
import java.util.UUID;
import org.tektonik.contract.Worded;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.user.UserRole;

/** A {@link Role} with its members and rights (§5.2.8). */
@Entity
public class SystemRole {
    @Id
    private UUID id;

    private String roleName;

    @ManyToMany(mappedBy = "systemRoles")
    private Set<SystemUser> members;

    @ManyToMany
    @JoinTable(
            name = "system_role_right",
            joinColumns = @JoinColumn(name = "system_role"),
            inverseJoinColumns = @JoinColumn(name = "system_right"))
    private Set<SystemRight> associatedSystemRights;

    protected SystemRole() {}

    /** The same in every archive. */
    public static UUID idOf(Role role) {
        return UUID.nameUUIDFromBytes(("role " + role).getBytes(StandardCharsets.UTF_8));
    }

    public UUID id() {
        return id;
    }

    public Role role() {
        return Worded.parse(Role.class, "roleName", roleName);
    }

    public UserRole shown() {
        return new UserRole(
                id,
                role(),
                members.stream().map(SystemUser::id).sorted().toList(),
                associatedSystemRights.stream()
                        .map(SystemRight::shown)
                        .sorted(Comparator.comparing(UserRole.Grant::api)
                                .thenComparing(UserRole.Grant::subject)
                                .thenComparing(UserRole.Grant::right))
                        .toList());
    }
}
