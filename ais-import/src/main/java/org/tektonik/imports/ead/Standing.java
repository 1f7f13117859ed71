package org.tektonik.imports.ead;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.imports.findingaid.LevelWords;
import org.tektonik.imports.xml.XmlElement;

/** Where a component stands, which decides what a vague or absent level means. */
record Standing(int depth, boolean inFonds, boolean inFile) {
    static final Standing TOP = new Standing(0, false, false);

    /** A level, with the source's word for it where that says more. */
    record Level(DescriptionLevel level, @Nullable String name) {}

    Standing below(DescriptionLevel level) {
        return new Standing(
                depth + 1, inFonds || level != DescriptionLevel.DEPARTMENT, inFile || !level.canBeStructure());
    }

    /** The level that the attributes state, if they state one. */
    Optional<Level> stated(XmlElement component) {
        String word = Tags.attribute(component, "level");
        String other = Tags.attribute(component, "otherlevel");
        boolean standard = !word.isEmpty() && !word.equalsIgnoreCase("otherlevel");
        if (!standard && other.isEmpty()) {
            return word.isEmpty() ? Optional.empty() : Optional.of(new Level(DescriptionLevel.OTHER_LEVEL, null));
        }
        String name = standard ? word : other;
        DescriptionLevel level =
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "collection", "recordgrp" -> inFonds ? DescriptionLevel.SUB_FONDS : DescriptionLevel.FONDS;
                    case "subgrp" -> DescriptionLevel.SUB_FONDS;
                    case "class" -> DescriptionLevel.SERIES;
                    default -> LevelWords.level(name).orElse(DescriptionLevel.OTHER_LEVEL);
                };
        boolean same = name.replace("-", "").equalsIgnoreCase(level.word().replace("-", ""));
        return Optional.of(new Level(level, same ? null : name));
    }

    /** What has no children is never structure, so that a closure period applies to it. */
    DescriptionLevel presumed(boolean hasChildren) {
        if (depth == 0) {
            return DescriptionLevel.FONDS;
        }
        if (inFile) {
            return hasChildren ? DescriptionLevel.SUB_FILE : DescriptionLevel.ITEM;
        }
        return hasChildren ? DescriptionLevel.SERIES : DescriptionLevel.FILE;
    }
}
