package org.tektonik.export.ead;

import java.util.Set;
import java.util.regex.Pattern;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.export.Remainder;
import org.tektonik.export.xml.XmlOutput;

/** Writes the level attributes of a component. */
final class Levels {
    private static final String OTHER = "otherlevel";

    /** Levels that only EAD has. A unit that was imported with one of them is written with it again. */
    private static final Set<String> EAD_ONLY = Set.of("collection", "recordgrp", "subgrp", "class");

    private static final Pattern NO_TOKEN = Pattern.compile("[^A-Za-z0-9À-ÖØ-öø-ÿ._-]+");

    private Levels() {}

    static void write(XmlOutput xml, Description unit, Remainder remainder) {
        DescriptionLevel level = unit.descriptionLevel();
        String name = unit.levelName();
        String word = name != null && EAD_ONLY.contains(name) && level.canBeStructure() ? name : word(level);
        xml.attribute("level", word);
        if (word.equals(OTHER) && level != DescriptionLevel.OTHER_LEVEL) {
            xml.attribute(OTHER, level.word());
        } else if (word.equals(OTHER) && name != null) {
            xml.attribute(OTHER, NO_TOKEN.matcher(name).replaceAll("_"));
        }
        // The reader works out the level of a foreign word from its place, which need not give this one.
        if (name != null || level == DescriptionLevel.OTHER_LEVEL) {
            remainder.keep("descriptionLevel", level);
            remainder.keep("levelName", name);
        }
    }

    private static String word(DescriptionLevel level) {
        return switch (level) {
            case FONDS -> "fonds";
            case SUB_FONDS -> "subfonds";
            case SERIES -> "series";
            case SUB_SERIES -> "subseries";
            case FILE -> "file";
            case ITEM -> "item";
            case DEPARTMENT, SUB_FILE, REPRESENTATION, OTHER_LEVEL -> OTHER;
        };
    }
}
