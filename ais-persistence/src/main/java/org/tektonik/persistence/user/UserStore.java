package org.tektonik.persistence.user;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.user.UserDetails;
import org.tektonik.domain.user.SystemRole;
import org.tektonik.domain.user.SystemUser;
import org.tektonik.persistence.Work;

/** System users. Names are unique whatever their case, so that a name in the history means one user. */
public final class UserStore {
    private final Work work;

    public UserStore(Work work) {
        this.work = work;
    }

    public SystemUser add(UserDetails details, @Nullable String issuer, @Nullable String subject) {
        SystemUser user = new SystemUser(issuer, subject);
        restate(user, details);
        work.entities().persist(user);
        work.entities().flush();
        return user;
    }

    public void restate(SystemUser user, UserDetails details) {
        if (named(details.userName())
                .filter(other -> !other.id().equals(user.id()))
                .isPresent()) {
            throw AisException.conflict(
                    "There is a user named " + details.userName() + " already. Choose another name.");
        }
        user.restate(details, role -> work.entities().find(SystemRole.class, SystemRole.idOf(role)));
    }

    public SystemUser get(UUID id) {
        SystemUser user = work.entities().find(SystemUser.class, id);
        if (user == null) {
            throw AisException.notFound("user", id);
        }
        return user;
    }

    public Optional<SystemUser> named(String name) {
        return work.entities()
                .createSelectionQuery("from SystemUser where lower(userName) = lower(:name)", SystemUser.class)
                .setParameter("name", name)
                .uniqueResultOptional();
    }

    public boolean isEmpty() {
        return work.sql()
                .select("SELECT NOT EXISTS (SELECT FROM user_account)")
                .mapTo(Boolean.class)
                .one();
    }

    public void remove(SystemUser user) {
        work.entities().remove(user);
    }
}
