package org.tektonik.packages.aip;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.tektonik.contract.Patch;
import org.tektonik.contract.aip.AipFile;
import org.tektonik.contract.api.ErhaltungApi;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.DataLocator;
import org.tektonik.contract.description.Description;
import org.tektonik.packages.store.StagedFile;

/** Points the units of a migrated package to its successor. Extent and form go on describing what was delivered. */
final class Redescription {

    private final ErhaltungApi api;
    private final String old;
    private final String successor;
    private final Map<String, AipFile> byPath = new HashMap<>();
    private final ListMultimap<UUID, AipFile> convertedOf = LinkedListMultimap.create();

    Redescription(ErhaltungApi api, UUID old, UUID successor, List<StagedFile> files) {
        this.api = api;
        this.old = old.toString();
        this.successor = successor.toString();
        for (StagedFile staged : files) {
            AipFile file = staged.file();
            byPath.put(file.path(), file);
            if (file.kind() == AipFile.Kind.MIGRATED) {
                file.units().forEach(unit -> convertedOf.put(unit, file));
            }
        }
    }

    /** Changes the units, and gives the access conditions that each states. */
    Map<UUID, AccessConditions> apply(List<UUID> units) {
        Map<UUID, AccessConditions> conditions = new LinkedHashMap<>();
        for (UUID id : units) {
            Description description = api.readUnit(id).description();
            conditions.put(id, description.conditions());
            api.updateUnit(id, null, changeOf(id, description));
        }
        return conditions;
    }

    private Patch changeOf(UUID unit, Description description) {
        List<String> packages = new ArrayList<>(description.aipReference());
        packages.replaceAll(aip -> aip.equals(old) ? successor : aip);
        if (!packages.contains(successor)) {
            packages.add(successor);
        }
        Map<String, DataLocator> moved = new HashMap<>();
        for (AipFile converted : convertedOf.get(unit)) {
            AipFile source = Objects.requireNonNull(byPath.get(converted.derivedFrom()));
            moved.put(FileFacts.primaryLocator(source).location(), FileFacts.primaryLocator(converted));
            moved.put(FileFacts.secondaryLocator(source).location(), FileFacts.secondaryLocator(converted));
        }
        return Patch.of("aipReference", packages)
                .and("primaryDataLocator", following(description.primaryDataLocator(), moved))
                .and("secondaryDataLocator", following(description.secondaryDataLocator(), moved));
    }

    private static List<DataLocator> following(List<DataLocator> locators, Map<String, DataLocator> moved) {
        return locators.stream()
                .map(locator -> moved.getOrDefault(locator.location(), locator))
                .toList();
    }
}
