package org.tektonik.console.web;

import java.util.Locale;
import java.util.stream.Stream;
import org.tektonik.console.port.WebRequest;
import org.tektonik.contract.Worded;

/** The languages of the console, each in its Swiss form where it has one. */
public enum Language implements Worded {
    DE("Deutsch", "de-CH"),
    FR("Français", "fr-CH"),
    IT("Italiano", "it-CH"),
    EN("English", "en-GB");

    private final String ownName;
    private final Locale locale;

    Language(String ownName, String tag) {
        this.ownName = ownName;
        this.locale = Locale.forLanguageTag(tag);
    }

    /** The language chosen with the switch, else the browser's favourite among ours, else English. */
    static Language of(WebRequest request) {
        return Stream.concat(Cookie.LANGUAGE.in(request).stream(), accepted(request.header("accept-language")))
                .flatMap(tag -> Stream.of(values()).filter(language -> (tag + "-").startsWith(language.word() + "-")))
                .findFirst()
                .orElse(EN);
    }

    private static Stream<String> accepted(String header) {
        try {
            return Locale.LanguageRange.parse(header).stream()
                    .filter(range -> range.getWeight() > 0)
                    .map(Locale.LanguageRange::getRange);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Stream.empty();
        }
    }

    public String ownName() {
        return ownName;
    }

    public Locale locale() {
        return locale;
    }

    @Override
    public String word() {
        return locale.getLanguage();
    }
}
