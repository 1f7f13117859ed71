package org.tektonik.contract.user;

import java.util.List;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Values;
import org.tektonik.contract.right.Role;

/** What is stated about a system user. A disabled user cannot log in by any means. */
public record UserDetails(String userName, List<Role> systemRoles, boolean disabled) {
    public static final int MAX_NAME_LENGTH = 200;

    public UserDetails {
        userName = Values.requiredText("userName", userName).strip();
        if (userName.length() > MAX_NAME_LENGTH || userName.chars().anyMatch(Character::isISOControl)) {
            throw AisException.invalid("userName", "must be one line of at most " + MAX_NAME_LENGTH + " characters.");
        }
        systemRoles = Values.list("systemRoles", systemRoles).stream()
                .distinct()
                .sorted()
                .toList();
    }

    public static UserDetails of(String userName, Role... roles) {
        return new UserDetails(userName, List.of(roles), false);
    }
}
