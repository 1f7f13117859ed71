package org.tektonik.export;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.unit.TreeUnit;

/** Looks up what units are linked to. An object that the caller may not see is absent. */
public interface Linked {
    Linked NOTHING = new Linked() {
        @Override
        public Optional<Box> container(UUID id) {
            return Optional.empty();
        }

        @Override
        public Optional<Name> name(UUID id) {
            return Optional.empty();
        }
    };

    /**
     * What a finding aid says of a container.
     *
     * @param type such as box or folder
     * @param label what is written on it, such as its number
     */
    record Box(
            UUID id,
            @Nullable String type,
            String label,
            @Nullable String barcode) {}

    /** The authorized form of an authority record. */
    record Name(UUID id, Kind kind, String text) {
        /** What bears the name. */
        public enum Kind {
            PERSON,
            FAMILY,
            CORPORATE_BODY,
            PLACE,
            SUBJECT,
            OTHER
        }
    }

    /** Where portals reach the archive, for formats that name objects by address; absent if that is not known. */
    default @Nullable String address() {
        return null;
    }

    Optional<Box> container(UUID id);

    Optional<Name> name(UUID id);

    default List<Box> containersOf(TreeUnit unit) {
        return unit.links().associatedContainer().stream()
                .flatMap(id -> container(id).stream())
                .toList();
    }

    default List<Name> namesOf(TreeUnit unit) {
        return unit.links().associatedAuthorityRecord().stream()
                .flatMap(id -> name(id).stream())
                .toList();
    }
}
