package org.tektonik.contract.user;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Versioned;

/** A system user (§5.2.7). One from Keycloak or a directory has issuer and subject, and the roles of the last login. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record User(
        UUID id,
        long version,
        @JsonUnwrapped UserDetails details,
        @Nullable String issuer,
        @Nullable String subject) implements Versioned {}
