package org.tektonik.domain.user;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.tektonik.contract.right.Api;
import org.tektonik.contract.right.CrudTable;
import org.tektonik.contract.right.Right;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.right.Subject;
import org.tektonik.contract.user.UserRole;

/** One letter of the {@link CrudTable}. The table decides; these rows let reports and exports show it. */
@Entity
@Immutable
public class SystemRight {
    @Id
    private UUID id;

    @Enumerated(EnumType.STRING)
    private Api api;

    @Enumerated(EnumType.STRING)
    private Subject subject;

    @Enumerated(EnumType.STRING)
    private Right operation;

    protected SystemRight() {}

    private SystemRight(Api api, Subject subject, Right operation) {
        this.id = UUID.nameUUIDFromBytes(
                ("right " + api + " " + subject + " " + operation).getBytes(StandardCharsets.UTF_8));
        this.api = api;
        this.subject = subject;
        this.operation = operation;
    }

    /** Each has the same id in every archive. */
    public static List<SystemRight> ofCrudTable() {
        List<SystemRight> rights = new ArrayList<>();
        for (Api api : Api.values()) {
            for (Subject subject : Subject.values()) {
                for (Right operation : Right.values()) {
                    if (CrudTable.allows(api, operation, subject)) {
                        rights.add(new SystemRight(api, subject, operation));
                    }
                }
            }
        }
        return rights;
    }

    public boolean belongsTo(Role role) {
        return role == Role.ADMIN || role == api.role();
    }

    public UUID id() {
        return id;
    }

    public Api api() {
        return api;
    }

    public Subject subject() {
        return subject;
    }

    public Right operation() {
        return operation;
    }

    UserRole.Grant shown() {
        return new UserRole.Grant(id, api, subject, operation);
    }
}
