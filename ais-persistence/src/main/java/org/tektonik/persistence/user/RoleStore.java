package org.tektonik.persistence.user;

import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.right.Role;
import org.tektonik.domain.user.SystemRight;
import org.tektonik.domain.user.SystemRole;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Pages;
import org.tektonik.persistence.Work;

/** The system roles and their rights, which mirror the CRUD table. */
public final class RoleStore {
    private final Work work;

    public RoleStore(Work work) {
        this.work = work;
    }

    public Page<SystemRole> all(Paging paging) {
        List<SystemRole> roles = work.entities()
                .createSelectionQuery("from SystemRole where roleName > :after order by roleName", SystemRole.class)
                .setParameter("after", Cursor.of(paging).key())
                .list();
        return Pages.of(
                roles,
                paging,
                Role.values().length,
                role -> new Cursor(role.role().word(), role.id()));
    }

    /** Writes only what differs, so that a start conflicts with no open transaction of another server. */
    public void followCrudTable() {
        List<SystemRight> rights = SystemRight.ofCrudTable();
        work.sql()
                .createUpdate("DELETE FROM system_right WHERE id <> ALL (:ids)")
                .bindArray(
                        "ids", UUID.class, rights.stream().map(SystemRight::id).toList())
                .execute();
        try (PreparedBatch roleRows = work.sql()
                        .prepareBatch("INSERT INTO system_role (id, role_name) VALUES (?, ?) ON CONFLICT DO NOTHING");
                PreparedBatch rightRows = work.sql()
                        .prepareBatch(
                                "INSERT INTO system_right (id, api, subject, operation) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING");
                PreparedBatch links = work.sql()
                        .prepareBatch(
                                "INSERT INTO system_role_right (system_role, system_right) VALUES (?, ?) ON CONFLICT DO NOTHING")) {
            rights.forEach(right -> rightRows.add(
                    right.id(),
                    right.api().name(),
                    right.subject().name(),
                    right.operation().name()));
            for (Role role : Role.values()) {
                roleRows.add(SystemRole.idOf(role), role.word());
                rights.stream()
                        .filter(right -> right.belongsTo(role))
                        .forEach(right -> links.add(SystemRole.idOf(role), right.id()));
            }
            roleRows.execute();
            rightRows.execute();
            links.execute();
        }
    }
}
