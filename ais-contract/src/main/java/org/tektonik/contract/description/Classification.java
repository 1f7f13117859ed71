package org.tektonik.contract.description;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tektonik.contract.Worded;

/** The usual grades of secrecy, mildest first, recognised by their wordings in four languages. */
public enum Classification implements Worded {
    UNCLASSIFIED(
            "unclassified|notclassified|none|public|(nicht|un)klass(ifiz)?iert|(keine?|ohne)(klassifizierung)?|o(e)?ffentlich|nonclass(ifi)?ee?|aucune|nonclassificat[oa]|nessuna|pubblico"),
    IN_HOUSE("inhouse|intern(al|e|o)?|adusointerno"),
    CONFIDENTIAL("confidential|vertraulich|confidentiel|confidenziale"),
    /** A wording that is not known. It may mean anything, so it is a hold. */
    OTHER(""),
    SECRET("(top)?secret|(streng)?geheim|segreto");

    private static final Pattern ACCENTS_AND_SPACING = Pattern.compile("[\\p{M}\\p{P}\\p{Z}\\s]");

    private final Pattern wordings;

    Classification(String wordings) {
        this.wordings = Pattern.compile(wordings);
    }

    public static Classification of(String wording) {
        String letters = ACCENTS_AND_SPACING
                .matcher(Normalizer.normalize(wording, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(grade -> grade.wordings.matcher(letters).matches())
                .findFirst()
                .orElse(OTHER);
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
