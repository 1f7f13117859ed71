package org.tektonik.persistence.user;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.user.UserDetails;
import org.tektonik.domain.user.SystemRole;
import org.tektonik.domain.user.SystemUser;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Pages;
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

    public Optional<SystemUser> bySubject(String issuer, String subject) {
        return work.entities()
                .createSelectionQuery("from SystemUser where issuer = :issuer and subject = :subject", SystemUser.class)
                .setParameter("issuer", issuer)
                .setParameter("subject", subject)
                .uniqueResultOptional();
    }

    /** Those whose name contains the text, in the order of their names. */
    public Page<SystemUser> find(String text, Paging paging) {
        long total = work.sql()
                .select("SELECT count(*) FROM user_account WHERE strpos(lower(user_name), lower(?)) > 0", text)
                .mapTo(Long.class)
                .one();
        List<SystemUser> users = work.entities()
                .createSelectionQuery("""
                        from SystemUser
                        where locate(lower(:text), lower(userName)) > 0 and lower(userName) > lower(:after)
                        order by lower(userName)
                        """, SystemUser.class)
                .setParameter("text", text)
                .setParameter("after", Cursor.of(paging).key())
                .setMaxResults(Pages.fetchLimit(paging))
                .list();
        return Pages.of(users, paging, total, user -> new Cursor(user.details().userName(), user.id()));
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
