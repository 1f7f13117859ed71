package org.tektonik.domain.container;

import java.util.List;
import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.container.Container;
import org.tektonik.contract.container.ContainerDetails;
import org.tektonik.domain.protection.Audience;

/** A container with those around it, from the outermost in. */
public record Nesting(List<ContainerEntity> around, ContainerEntity container) {

    /** The last container of a path. */
    public static Nesting of(List<ContainerEntity> path) {
        return new Nesting(path.subList(0, path.size() - 1), path.get(path.size() - 1));
    }

    /**
     * Checks that a container may go into another.
     *
     * @param parentPath the new parent and those around it
     * @param height how many levels the container has, counting itself and its deepest contents
     */
    public static void checkFits(UUID container, List<UUID> parentPath, int height) {
        if (parentPath.contains(container)) {
            throw AisException.of(Problem.of(
                            ProblemType.RULE_VIOLATION,
                            "parentContainer is this container or lies in it. Take it out first.")
                    .at("parentContainer"));
        }
        if (parentPath.size() + height > Container.MAX_DEPTH) {
            throw AisException.invalid(
                    "parentContainer", "lies too deep. Containers nest " + Container.MAX_DEPTH + " levels at most.");
        }
    }

    /** The container as this audience is shown it, with the location that it inherits. */
    public Container shownTo(Audience audience, long containerCount, long unitCount) {
        ContainerDetails details = container.details();
        ContainerEntity located = container;
        for (int level = around.size() - 1; level >= 0 && located.details().location() == null; level--) {
            located = around.get(level);
        }
        String location = located.details().location();
        boolean inherited = details.location() == null && location != null;
        return new Container(
                container.id(),
                container.version(),
                details.toBuilder().note(audience.internal(details.note())).build(),
                container.isCollection(),
                new Container.Placement(location, inherited ? located.id() : null, containerCount, unitCount),
                around.stream()
                        .map(outer -> new Container.Enclosing(
                                outer.id(), outer.details().name()))
                        .toList());
    }
}
