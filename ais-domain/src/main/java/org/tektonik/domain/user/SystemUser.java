package org.tektonik.domain.user;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Ids;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.user.User;
import org.tektonik.contract.user.UserDetails;

/** Somebody who works in the system (§5.2.7). In place of the model's password, a local user has tokens. */
@Entity
@Table(name = "user_account")
public class SystemUser {
    @Id
    private UUID id;

    private long version;
    private String userName = "";
    private @Nullable String issuer;
    private @Nullable String subject;
    private boolean disabled;

    @ManyToMany
    @JoinTable(
            name = "user_account_role",
            joinColumns = @JoinColumn(name = "user_account"),
            inverseJoinColumns = @JoinColumn(name = "system_role"))
    private Set<SystemRole> systemRoles = new HashSet<>();

    protected SystemUser() {}

    /** Without issuer and subject the user is a local one. It has version 1 once it is {@link #restate stated}. */
    public SystemUser(@Nullable String issuer, @Nullable String subject) {
        this.id = Ids.next();
        this.issuer = issuer;
        this.subject = subject;
    }

    public void restate(UserDetails details, Function<Role, SystemRole> roles) {
        version++;
        userName = details.userName();
        disabled = details.disabled();
        List<SystemRole> wanted = details.systemRoles().stream().map(roles).toList();
        systemRoles.retainAll(wanted);
        systemRoles.addAll(wanted);
    }

    public UUID id() {
        return id;
    }

    public boolean isLocal() {
        return issuer == null;
    }

    public UserDetails details() {
        return new UserDetails(
                userName, systemRoles.stream().map(SystemRole::role).toList(), disabled);
    }

    public User shown() {
        return new User(id, version, details(), issuer, subject);
    }
}
