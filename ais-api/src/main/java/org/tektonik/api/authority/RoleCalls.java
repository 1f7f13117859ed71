package org.tektonik.api.authority;

import java.util.UUID;
import org.tektonik.api.Call;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.authority.AuthorityQuery;
import org.tektonik.contract.authority.AuthorityRecord;
import org.tektonik.contract.authority.AuthorityStreaming;
import org.tektonik.contract.authority.AuthorityType;
import org.tektonik.contract.authority.NewRole;
import org.tektonik.contract.authority.OrganisationalRole;
import org.tektonik.contract.authority.PersonReading;
import org.tektonik.contract.authority.PersonalRole;
import org.tektonik.contract.authority.RoleKeeping;
import org.tektonik.domain.authority.RoleEntity;
import org.tektonik.persistence.authority.AuthorityRoleStore;
import org.tektonik.persistence.authority.AuthorityStore;

/** The roles of persons and organisations, and the lists that read whole classes. */
public final class RoleCalls implements RoleKeeping, PersonReading, AuthorityStreaming {
    private final AuthorityStore records;
    private final AuthorityRoleStore roles;

    public RoleCalls(Call call) {
        records = new AuthorityStore(call.work());
        roles = new AuthorityRoleStore(call.work());
    }

    @Override
    public PersonalRole createPersonalRole(NewRole role) {
        return personal(roles.add(new RoleEntity(RoleEntity.Type.PERSONAL, role)));
    }

    @Override
    public Page<PersonalRole> listPersonalRoles(Paging paging) {
        return roles.list(RoleEntity.Type.PERSONAL, paging).map(RoleCalls::personal);
    }

    @Override
    public void deletePersonalRole(UUID id) {
        roles.delete(RoleEntity.Type.PERSONAL, id);
    }

    @Override
    public OrganisationalRole createOrganisationalRole(NewRole role) {
        return organisational(roles.add(new RoleEntity(RoleEntity.Type.ORGANISATIONAL, role)));
    }

    @Override
    public Page<OrganisationalRole> listOrganisationalRoles(Paging paging) {
        return roles.list(RoleEntity.Type.ORGANISATIONAL, paging).map(RoleCalls::organisational);
    }

    @Override
    public void deleteOrganisationalRole(UUID id) {
        roles.delete(RoleEntity.Type.ORGANISATIONAL, id);
    }

    @Override
    public Page<AuthorityRecord> readAllPersons(Paging paging) {
        return records.find(new AuthorityQuery(null, null, AuthorityType.PERSON, null), paging);
    }

    @Override
    public Page<PersonalRole> readAllPersonalRoles(Paging paging) {
        return listPersonalRoles(paging);
    }

    @Override
    public Feed<AuthorityRecord> streamAuthorityRecords() {
        return records.all();
    }

    @Override
    public Feed<PersonalRole> streamPersonalRoles() {
        return Page.all(this::listPersonalRoles)::forEachOrdered;
    }

    @Override
    public Feed<OrganisationalRole> streamOrganisationalRoles() {
        return Page.all(this::listOrganisationalRoles)::forEachOrdered;
    }

    private static PersonalRole personal(RoleEntity role) {
        return new PersonalRole(role.id(), role.roleName(), role.members());
    }

    private static OrganisationalRole organisational(RoleEntity role) {
        return new OrganisationalRole(role.id(), role.roleName(), role.members());
    }
}
