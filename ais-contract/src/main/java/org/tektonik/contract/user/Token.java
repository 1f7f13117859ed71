package org.tektonik.contract.user;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A local user's token, without its secret, which the archive does not keep. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Token(
        UUID id,
        UUID user,
        @Nullable String label,
        Instant createdAt,
        @Nullable Instant expiresAt) {}
