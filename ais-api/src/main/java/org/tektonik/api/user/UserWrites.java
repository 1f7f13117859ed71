package org.tektonik.api.user;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.api.Patches;
import org.tektonik.contract.AisException;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Patch;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.right.Subject;
import org.tektonik.contract.user.User;
import org.tektonik.contract.user.UserDetails;
import org.tektonik.contract.user.UserWriting;
import org.tektonik.domain.user.SystemUser;
import org.tektonik.iam.Caller;
import org.tektonik.persistence.history.History;
import org.tektonik.persistence.user.UserStore;

/** Adding, changing and removing users. */
public final class UserWrites implements UserWriting {
    private final Caller caller;
    private final UserStore users;
    private final History history;

    public UserWrites(Call call) {
        this.caller = call.caller();
        this.users = new UserStore(call.work());
        this.history = new History(call.work());
    }

    @Override
    public User createSystemUser(UserDetails details) {
        checkName(details);
        User user = users.add(details, null, null).shown();
        history.created(Subject.SYSTEM_USERS, user.id(), details);
        return user;
    }

    @Override
    public User updateSystemUser(UUID id, @Nullable IfMatch ifMatch, Patch patch) {
        SystemUser user = users.get(id);
        User before = user.shown();
        IfMatch.check(ifMatch, before.version());
        UserDetails wanted = Patches.apply(patch, before.details(), UserDetails.class);
        if (wanted.equals(before.details())) {
            return before;
        }
        checkName(wanted);
        if (!user.isLocal() && !wanted.systemRoles().equals(before.details().systemRoles())) {
            throw AisException.conflict("The roles of this user come from " + before.issuer() + ". Change them there.");
        }
        if (wanted.disabled() || !wanted.systemRoles().contains(Role.ADMIN)) {
            refuseOwnAccount(id);
        }
        users.restate(user, wanted);
        User after = user.shown();
        history.changed(Subject.SYSTEM_USERS, id, after.version(), before.details(), wanted);
        return after;
    }

    @Override
    public void deleteSystemUser(UUID id, @Nullable IfMatch ifMatch) {
        SystemUser user = users.get(id);
        User before = user.shown();
        IfMatch.check(ifMatch, before.version());
        refuseOwnAccount(id);
        if (!user.isLocal()) {
            throw AisException.conflict("This user would come back with the next login through " + before.issuer()
                    + ". Disable the user instead.");
        }
        users.remove(user);
        history.deleted(Subject.SYSTEM_USERS, id, before.version(), before.details());
    }

    private void refuseOwnAccount(UUID id) {
        if (id.equals(caller.id())) {
            throw AisException.conflict("This would lock you out. Let another admin do it.");
        }
    }

    private static void checkName(UserDetails details) {
        if (Caller.isReserved(details.userName())) {
            throw AisException.invalid("userName", "is one that the server uses itself. Choose another.");
        }
    }
}
