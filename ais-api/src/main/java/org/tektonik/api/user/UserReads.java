package org.tektonik.api.user;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.user.User;
import org.tektonik.contract.user.UserReading;
import org.tektonik.contract.user.UserRole;
import org.tektonik.domain.user.SystemRole;
import org.tektonik.domain.user.SystemUser;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.user.RoleStore;
import org.tektonik.persistence.user.UserStore;

/** Reading system users and roles. */
public final class UserReads implements UserReading {
    private final Work work;

    public UserReads(Call call) {
        this.work = call.work();
    }

    @Override
    public Page<User> findSystemUsers(@Nullable String q, Paging paging) {
        return new UserStore(work).find(q == null ? "" : q.strip(), paging).map(SystemUser::shown);
    }

    @Override
    public User readSystemUser(UUID id) {
        return new UserStore(work).get(id).shown();
    }

    @Override
    public Page<UserRole> readAllSystemRoles(Paging paging) {
        return new RoleStore(work).all(paging).map(SystemRole::shown);
    }
}
