package org.tektonik.api.user;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tektonik.contract.Values;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.user.UserDetails;
import org.tektonik.domain.user.SystemUser;
import org.tektonik.iam.Caller;
import org.tektonik.iam.OutsideIdentity;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.user.Accounts.Account;
import org.tektonik.persistence.user.UserStore;

/** Makes an outside identity a system user. It keeps the name of its first login, so its history reads as one. */
final class Enrolment {
    /** Leaves room for a number. */
    private static final int LONGEST_NAME = UserDetails.MAX_NAME_LENGTH - 20;

    private final UserStore users;

    Enrolment(Work work) {
        this.users = new UserStore(work);
    }

    Account of(OutsideIdentity identity) {
        List<Role> roles = List.copyOf(identity.roles());
        SystemUser user = users.bySubject(identity.issuer(), identity.subject())
                .orElseGet(() -> users.add(
                        new UserDetails(freeName(identity.name()), roles, false),
                        identity.issuer(),
                        identity.subject()));
        UserDetails known = user.details();
        UserDetails current = new UserDetails(known.userName(), roles, known.disabled());
        if (!current.equals(known)) {
            users.restate(user, current);
        }
        return new Account(user.id(), current.userName(), identity.roles(), current.disabled());
    }

    /** Somebody of the same name is somebody else, and becomes {@code anna (2)}. */
    private String freeName(String given) {
        String name = given.codePoints()
                .filter(c -> Values.isTextCharacter(c) && !Character.isISOControl(c))
                .limit(LONGEST_NAME / 2)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .strip();
        return Stream.concat(Stream.of(name), IntStream.iterate(2, n -> n + 1).mapToObj(n -> name + " (" + n + ")"))
                .filter(candidate -> !candidate.isEmpty()
                        && !Caller.isReserved(candidate)
                        && !candidate.equalsIgnoreCase(FirstAdmin.NAME)
                        && users.named(candidate).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
