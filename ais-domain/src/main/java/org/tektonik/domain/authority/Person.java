package org.tektonik.domain.authority;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.authority.AuthorityDetails;
import org.tektonik.contract.authority.AuthorityDetailsBuilder;

/** A natural person (§5.2.5), who may have an account. */
@Entity
@DiscriminatorValue("person")
public class Person extends AuthorityEntity {
    private @Nullable String userName;

    protected Person() {}

    Person(UUID id) {
        super(id);
    }

    @Override
    public void absorb(AuthorityEntity duplicate) {
        super.absorb(duplicate);
        if (duplicate instanceof Person same && same.userName != null) {
            if (userName != null && !userName.equals(same.userName)) {
                throw AisException.conflict(
                        "The two persons have the accounts %s and %s. Remove one systemUser before merging them."
                                .formatted(userName, same.userName));
            }
            userName = same.userName;
        }
    }

    @Override
    AuthorityDetailsBuilder described(AuthorityDetailsBuilder details) {
        return details.systemUser(userName).personalRoles(listed(roles));
    }

    @Override
    void link(AuthorityDetails details) {
        super.link(details);
        userName = details.systemUser();
        relink(roles, details.personalRoles());
    }
}
