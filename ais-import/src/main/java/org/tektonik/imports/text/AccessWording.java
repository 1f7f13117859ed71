package org.tektonik.imports.text;

import java.util.Optional;
import java.util.Set;
import org.tektonik.contract.description.AccessConditions.Publicity;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;

/** The usual wordings of an Öffentlichkeitsstatus, and of yes and no. Only a whole wording counts, never a part. */
public final class AccessWording {
    private static final Set<String> PUBLIC = Wording.keys("""
            öffentlich, öffentlich zugänglich, einsehbar, zugänglich, frei, frei zugänglich, frei einsehbar, public,
            publique, accessible, consultable, pubblico, accessibile, consultabile, open""");
    private static final Set<String> UNDEFINED = Wording.keys("""
            nicht geprüft, ungeprüft, keine Angabe, unbestimmt, nicht definiert, undefiniert, undefined, not checked,
            non vérifié, non défini, non verificato, non definito""");
    private static final Set<String> NOT_PUBLIC = Wording.keys("""
            nicht öffentlich, nicht einsehbar, nicht zugänglich, gesperrt, intern, vertraulich, geheim, non public,
            non accessible, non consultable, non pubblico, non accessibile, not public, not accessible, closed""");
    private static final Set<String> YES = Wording.keys("true, 1, x, ja, j, wahr, yes, y, oui, vrai, sì, vero");
    private static final Set<String> NO = Wording.keys("false, 0, nein, n, falsch, no, non, faux, falso");

    private AccessWording() {}

    /** A wording that is not known counts as not public, with a warning, since it may well be a restriction. */
    public static Publicity publicity(String wording, Place place, Findings findings) {
        String key = Wording.key(wording);
        if (PUBLIC.contains(key)) {
            return Publicity.PUBLIC;
        }
        if (UNDEFINED.contains(key)) {
            return Publicity.UNDEFINED;
        }
        if (!NOT_PUBLIC.contains(key)) {
            String message = "\"%.60s\" is no known wording of public access, so the unit counts as not public.";
            findings.warning("unknown-access", place, message.formatted(wording));
        }
        return Publicity.NOT_PUBLIC;
    }

    public static Optional<Boolean> yesOrNo(String wording) {
        String key = Wording.key(wording);
        return YES.contains(key) || NO.contains(key) ? Optional.of(YES.contains(key)) : Optional.empty();
    }
}
