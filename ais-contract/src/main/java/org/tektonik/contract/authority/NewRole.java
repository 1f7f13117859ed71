package org.tektonik.contract.authority;

import org.tektonik.contract.AisException;
import org.tektonik.contract.Values;

/** A role to create. Its members are named on their own records. */
public record NewRole(String roleName) {
    public static final int MAX_NAME_LENGTH = 200;

    public NewRole {
        roleName = Values.requiredText("roleName", roleName);
        if (roleName.length() > MAX_NAME_LENGTH) {
            throw AisException.invalid("roleName", "must not be longer than " + MAX_NAME_LENGTH + " characters.");
        }
    }
}
