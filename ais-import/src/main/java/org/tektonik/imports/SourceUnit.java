package org.tektonik.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.tektonik.contract.Ids;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.Property;

/**
 * A unit as a reader found it. Its parent is the last unit before it that is one less deep.
 *
 * @param id the id it gets in the archive
 * @param depth 0 at the top, where a table may have several units
 * @param files the data files that belong to this unit itself
 * @param containers become containers if the caller may create them, and stay text if not
 * @param names likewise, as authority records
 */
public record SourceUnit(
        UUID id,
        int depth,
        Description description,
        Place place,
        List<DataFile> files,
        List<ContainerMention> containers,
        List<NameMention> names) {
    public static SourceUnit of(int depth, Description description, Place place) {
        return new SourceUnit(Ids.next(), depth, description, place, List.of(), List.of(), List.of());
    }

    public SourceUnit with(Description description) {
        return new SourceUnit(id, depth, description, place, files, containers, names);
    }

    public SourceUnit withFiles(List<DataFile> files) {
        return new SourceUnit(id, depth, description, place, List.copyOf(files), containers, names);
    }

    public SourceUnit mentioning(List<ContainerMention> containers, List<NameMention> names) {
        return new SourceUnit(id, depth, description, place, files, List.copyOf(containers), List.copyOf(names));
    }

    /** The description, with the containers and names in its {@code metadataWrapper}. */
    public Description withMentionsAsText() {
        if (containers.isEmpty() && names.isEmpty()) {
            return description;
        }
        List<Property> kept = new ArrayList<>(description.metadataWrapper());
        containers.forEach(container -> kept.add(container.asText()));
        names.forEach(name -> kept.add(name.asText()));
        return description.toBuilder().metadataWrapper(kept).build();
    }
}
