package org.tektonik.iam;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;

/** What an Authorization header holds. Neither kind shows its secret when printed. */
public sealed interface Credentials {
    /** A local token, or an access token of the identity provider. */
    record Bearer(String token) implements Credentials {
        @Override
        public String toString() {
            return "Bearer …";
        }
    }

    /** For the directory. */
    record Password(String name, String password) implements Credentials {
        @Override
        public String toString() {
            return "The password of " + name;
        }
    }

    /** Empty if the header is neither a well-formed Bearer nor a well-formed Basic one. */
    static Optional<Credentials> of(String authorization) {
        String[] parts = authorization.strip().split(" +", 2);
        if (parts.length < 2) {
            return Optional.empty();
        }
        return switch (parts[0].toLowerCase(Locale.ROOT)) {
            case "bearer" -> Optional.of(new Bearer(parts[1]));
            case "basic" -> basic(parts[1]);
            default -> Optional.empty();
        };
    }

    private static Optional<Credentials> basic(String encoded) {
        try {
            String[] pair = new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8).split(":", 2);
            return pair.length == 2 ? Optional.of(new Password(pair[0], pair[1])) : Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
