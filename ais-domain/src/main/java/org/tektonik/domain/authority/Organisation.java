package org.tektonik.domain.authority;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.authority.AuthorityDetails;
import org.tektonik.contract.authority.AuthorityDetailsBuilder;

/** A corporate body (§5.2.9). A succession is one link, which either of its two organisations can make or remove. */
@Entity
@DiscriminatorValue("organisation")
public class Organisation extends AuthorityEntity {
    @ElementCollection
    @CollectionTable(name = "organisation_succession", joinColumns = @JoinColumn(name = "follower"))
    @Column(name = "predecessor", nullable = false)
    private Set<UUID> predecessors = new HashSet<>();

    @ElementCollection
    @CollectionTable(name = "organisation_succession", joinColumns = @JoinColumn(name = "predecessor"))
    @Column(name = "follower", nullable = false)
    private Set<UUID> followers = new HashSet<>();

    protected Organisation() {}

    Organisation(UUID id) {
        super(id);
    }

    @Override
    public void absorb(AuthorityEntity duplicate) {
        super.absorb(duplicate);
        if (duplicate instanceof Organisation same) {
            predecessors.addAll(same.predecessors);
            followers.addAll(same.followers);
            Set<UUID> both = Set.of(id(), same.id());
            predecessors.removeAll(both);
            followers.removeAll(both);
        }
    }

    @Override
    AuthorityDetailsBuilder described(AuthorityDetailsBuilder details) {
        return details.roles(listed(roles)).predecessor(listed(predecessors)).follower(listed(followers));
    }

    @Override
    void link(AuthorityDetails details) {
        super.link(details);
        relink(roles, details.roles());
        relink(predecessors, others("predecessor", details.predecessor()));
        relink(followers, others("follower", details.follower()));
    }

    private List<UUID> others(String attribute, List<UUID> organisations) {
        if (organisations.contains(id())) {
            throw AisException.invalid(attribute, "must not contain the organisation itself.");
        }
        return organisations;
    }
}
