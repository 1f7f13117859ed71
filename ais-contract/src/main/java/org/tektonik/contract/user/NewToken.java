package org.tektonik.contract.user;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Values;

/** What a token is for, and until when it holds. Without an end it holds until it is revoked. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record NewToken(@Nullable String label, @Nullable Instant expiresAt) {
    public static final NewToken UNLIMITED = new NewToken(null, null);

    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    public NewToken {
        label = Values.text("label", label);
        if (expiresAt != null && expiresAt.isAfter(LATEST)) {
            throw AisException.invalid(
                    "expiresAt", "must lie before the year 10000. Leave it out for a token without end.");
        }
    }
}
