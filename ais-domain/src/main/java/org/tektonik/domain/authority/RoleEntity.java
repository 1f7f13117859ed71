package org.tektonik.domain.authority;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Worded;
import org.tektonik.contract.authority.NewRole;
import org.tektonik.domain.Columns;

/** A personal or an organisational role (§5.2.6, §5.2.10). It describes, and grants nothing. */
@Entity
@Table(name = "authority_role")
public class RoleEntity {
    /** Who can take a role. */
    public enum Type implements Worded {
        PERSONAL,
        ORGANISATIONAL;

        @Override
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Id
    private UUID id;

    @Convert(converter = Types.class)
    private Type type;

    private String roleName;

    @ElementCollection
    @CollectionTable(name = "authority_role_member", joinColumns = @JoinColumn(name = "authority_role"))
    @Column(name = "authority_record", nullable = false)
    private Set<UUID> members = new HashSet<>();

    protected RoleEntity() {}

    public RoleEntity(Type type, NewRole role) {
        this.id = Ids.next();
        this.type = type;
        this.roleName = role.roleName();
    }

    public UUID id() {
        return id;
    }

    public Type type() {
        return type;
    }

    public String roleName() {
        return roleName;
    }

    public List<UUID> members() {
        return members.stream().sorted().toList();
    }

    static class Types extends Columns.Constants<Type> {
        Types() {
            super(Type.class);
        }
    }
}
