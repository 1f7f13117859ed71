package org.tektonik.iam;

import java.util.Optional;

/** Checks the access tokens of an OpenID Connect provider. */
@FunctionalInterface
public interface IdentityProvider {
    IdentityProvider NONE = token -> Optional.empty();

    /**
     * Empty if signature, issuer, audience or expiry do not hold.
     *
     * @throws AisException.Unavailable if the provider would have to be asked, and cannot be reached
     */
    Optional<OutsideIdentity> verify(String accessToken);
}
