package org.tektonik.iam;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tektonik.contract.Worded;
import org.tektonik.contract.right.Role;

/** Which of our roles the groups or roles of an outside system stand for. */
public record RoleMapping(Map<String, Set<Role>> entries) {
    /** Each of our roles stands for itself. */
    public static final RoleMapping BY_NAME =
            new RoleMapping(Stream.of(Role.values()).collect(Collectors.toMap(Role::word, Set::of)));

    public RoleMapping {
        entries = Map.copyOf(entries);
    }

    /** Reads {@code NAME => ROLE, ROLE; NAME => ROLE}. */
    public static RoleMapping parse(String text) {
        Map<String, Set<Role>> entries = new HashMap<>();
        for (String entry : text.strip().replaceFirst(";$", "").split(";", -1)) {
            String[] sides = entry.split("=>", -1);
            if (sides.length != 2 || sides[0].isBlank()) {
                throw new IllegalArgumentException(entry);
            }
            for (String word : sides[1].strip().split("[,\\s]+", -1)) {
                entries.computeIfAbsent(sides[0].strip(), name -> EnumSet.noneOf(Role.class))
                        .add(Worded.parse(Role.class, "role", word));
            }
        }
        return new RoleMapping(entries);
    }

    /** The roles of somebody for whom the test tells which of the outside names apply. */
    public Set<Role> rolesFor(Predicate<String> applies) {
        return entries.entrySet().stream()
                .filter(entry -> applies.test(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .collect(Collectors.toUnmodifiableSet());
    }
}
