package org.tektonik.api.user;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.tektonik.api.Call;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.user.IssuedToken;
import org.tektonik.contract.user.NewToken;
import org.tektonik.contract.user.UserDetails;
import org.tektonik.domain.user.SystemUser;
import org.tektonik.persistence.user.UserStore;

/**
 * The user {@code admin} and its token in the data directory. Deleting that file and starting again is the way back
 * into an archive whose admins are locked out; an empty file keeps a new one from being written.
 */
public final class FirstAdmin {
    public static final String TOKEN_FILE = "admin.token";

    static final String NAME = "admin";

    private static final UserDetails ADMIN = UserDetails.of(NAME, Role.ADMIN);

    private FirstAdmin() {}

    public static void ensure(Call call) {
        Path file = call.settings().dataDirectory().resolve(TOKEN_FILE);
        UserStore users = new UserStore(call.work());
        if (Files.exists(file) && !users.isEmpty()) {
            return;
        }
        SystemUser admin = users.named(NAME).orElseGet(() -> users.add(ADMIN, null, null));
        if (!admin.details().equals(ADMIN)) {
            users.restate(admin, ADMIN);
        }
        // Written before the commit: should that fail on a first start, there is no user, and the next start writes
        // anew.
        write(
                call.settings().dataDirectory(),
                new TokenCalls(call).issueToken(admin.id(), new NewToken(TOKEN_FILE, null)));
    }

    /** A temporary file is readable by its owner alone from the start. */
    private static void write(Path directory, IssuedToken token) {
        try {
            Path draft = Files.createTempFile(Files.createDirectories(directory), TOKEN_FILE, null);
            Files.writeString(draft, token.secret() + "\n");
            Files.move(draft, directory.resolve(TOKEN_FILE), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw AisException.of(
                            ProblemType.UNAVAILABLE, "Cannot write " + TOKEN_FILE + " into " + directory + ": " + e)
                    .causedBy(e);
        }
    }
}
