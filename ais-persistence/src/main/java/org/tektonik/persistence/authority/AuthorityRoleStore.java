package org.tektonik.persistence.authority;

import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.authority.NewRole;
import org.tektonik.contract.right.Subject;
import org.tektonik.domain.authority.RoleEntity;
import org.tektonik.persistence.Matches;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.history.History;

/** Personal and organisational roles. They are few, and never public. */
public final class AuthorityRoleStore {
    private final Work work;

    public AuthorityRoleStore(Work work) {
        this.work = work;
    }

    public RoleEntity add(RoleEntity role) {
        work.sql()
                .select(
                        "SELECT id FROM authority_role WHERE type = ? AND role_name = ?",
                        role.type().word(),
                        role.roleName())
                .mapTo(UUID.class)
                .findOne()
                .ifPresent(other -> {
                    throw AisException.conflict(
                            "There is already a role named %s, with the id %s.".formatted(role.roleName(), other));
                });
        work.entities().persist(role);
        work.entities().flush();
        new History(work).created(Subject.AUTHORITY_RECORDS, role.id(), new NewRole(role.roleName()));
        return role;
    }

    public Page<RoleEntity> list(RoleEntity.Type type, Paging paging) {
        return new Matches(
                        work,
                        "SELECT role_name AS sort_key, id FROM authority_role WHERE type = :type",
                        sql -> sql.bind("type", type.word()))
                .page(paging)
                .map(place -> work.entities().find(RoleEntity.class, place.id()));
    }

    public void delete(RoleEntity.Type type, UUID id) {
        RoleEntity role = work.entities().find(RoleEntity.class, id);
        if (role == null || role.type() != type) {
            throw AisException.notFound(type.word() + " role", id);
        }
        if (!role.members().isEmpty()) {
            throw AisException.conflict(
                    "The role is still referred to, for one by authority record %s. Remove these links first."
                            .formatted(role.members().get(0)));
        }
        new History(work).deleted(Subject.AUTHORITY_RECORDS, id, 1, new NewRole(role.roleName()));
        work.entities().detach(role); // Removing it would also remove a member that another transaction adds meanwhile.
        work.sql().execute("DELETE FROM authority_role WHERE id = ?", id);
    }
}
