package org.tektonik.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;

public final class Refusals {
    private Refusals() {}

    public static void assertRefused(ProblemType type, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOf(AisException.class)
                .extracting("problem.type")
                .isEqualTo(type.uri());
    }
}
