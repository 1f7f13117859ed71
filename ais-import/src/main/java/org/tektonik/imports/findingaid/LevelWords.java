package org.tektonik.imports.findingaid;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.imports.text.Wording;

/** The names of the levels in xIsadg, old and new, and in the Swiss guidelines for ISAD(G). */
public final class LevelWords {
    private static final Map<String, DescriptionLevel> LEVELS = new HashMap<>();

    static {
        name(DescriptionLevel.DEPARTMENT, "Abteilung, Hauptabteilung");
        name(DescriptionLevel.FONDS, "Bestand, fondo");
        name(DescriptionLevel.SUB_FONDS, "Teilbestand, sous-fonds, subfondo");
        name(DescriptionLevel.SERIES, "Serie");
        name(DescriptionLevel.SUB_SERIES, "Teilserie, sous-série, sottoserie");
        name(DescriptionLevel.FILE, "Dossier, Akte, fascicolo");
        name(DescriptionLevel.SUB_FILE, "Teildossier, Subdossier, sous-dossier, sottofascicolo");
        name(DescriptionLevel.ITEM, "Dokument, Einzelstück, pièce, documento");
        name(DescriptionLevel.REPRESENTATION, "Repräsentation");
        name(DescriptionLevel.OTHER_LEVEL, "otherlevel");
    }

    private LevelWords() {}

    private static void name(DescriptionLevel level, String words) {
        LEVELS.put(level.word(), level);
        Wording.keys(level.word() + "," + words).forEach(key -> LEVELS.put(key, level));
    }

    public static Optional<DescriptionLevel> level(String word) {
        return Optional.ofNullable(LEVELS.get(word)).or(() -> Optional.ofNullable(LEVELS.get(Wording.key(word))));
    }
}
