package org.tektonik.contract.transaction;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An open transaction as an admin sees it. {@code node} is the address of the server that holds it, if there are several. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunningTransaction(
        UUID id,
        UUID user,
        String userName,
        Instant startedAt,
        @Nullable String node) {}
