package org.tektonik.iam;

import java.security.SecureRandom;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;

/** The secret of a local user: 256 random bits. Only its digest is stored. */
public record LocalToken(String secret) {
    /** Tells these tokens from an identity provider's, and lets secret scanners find one that has leaked. */
    private static final String PREFIX = "ais_";

    private static final SecureRandom RANDOM = new SecureRandom();

    public static LocalToken generate() {
        byte[] bits = new byte[32];
        RANDOM.nextBytes(bits);
        return new LocalToken(PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(bits));
    }

    public static boolean isLocal(String token) {
        return token.startsWith(PREFIX);
    }

    public byte[] digest() {
        return DigestUtils.sha256(secret);
    }

    @Override
    public String toString() {
        return PREFIX + "…";
    }
}
