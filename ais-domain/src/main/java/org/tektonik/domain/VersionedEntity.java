package org.tektonik.domain;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** An object whose changes are numbered and kept in the history. Two writers are kept apart by the database's snapshots. */
@MappedSuperclass
public abstract class VersionedEntity {
    @Id
    private UUID id;

    private long version = 1;

    protected VersionedEntity() {}

    protected VersionedEntity(UUID id) {
        this.id = id;
    }

    public UUID id() {
        return id;
    }

    public long version() {
        return version;
    }

    public void reachVersion(long version) {
        this.version = version;
    }

    /** What the history keeps: a record whose attributes have the names of the API. */
    public abstract Record state();

    /** Links have no order of their own, so they are always listed by id. */
    protected static List<UUID> listed(Set<UUID> links) {
        return links.stream().sorted().toList();
    }

    /** Changes a mapped set in place, so that only the links that differ are written. */
    protected static void relink(Set<UUID> links, Collection<UUID> wanted) {
        links.retainAll(Set.copyOf(wanted));
        links.addAll(wanted);
    }
}
