package org.tektonik.contract.user;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** A new token. This is the only time that its secret is shown. */
public record IssuedToken(@JsonUnwrapped Token token, String secret) {
    @Override
    public String toString() {
        return token.toString();
    }
}
