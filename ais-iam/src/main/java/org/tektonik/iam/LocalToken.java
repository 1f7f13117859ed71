package org.tektonik.iam;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;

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
        try {
            return MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return PREFIX + "…";
    }
}
