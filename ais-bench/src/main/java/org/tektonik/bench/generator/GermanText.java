package org.tektonik.bench.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * Text as an administration writes it. A few words are very frequent and most are rare, after Zipf's law, and many are
 * compounds such as Gemeinderatsprotokoll. Names are made of syllables and mean nobody.
 */
public final class GermanText {
    private static final List<String> HEADS = words("""
            Protokoll Bericht Gesuch Beschluss Rechnung Vertrag Korrespondenz Bewilligung Plan Antrag Verfügung Gutachten
            Reglement Verordnung Kredit Abrechnung Stellungnahme Einsprache Entwurf Kommission Sanierung Planung Aufsicht
            Statistik Verzeichnis Weisung Vernehmlassung Beschwerde Konzession Beitrag Prüfung Erweiterung Gebühr Wahl
            Abstimmung Ordnung Kontrolle Förderung Versorgung Unterhalt""");
    private static final List<String> MODIFIERS = words("""
            Gemeinderats Bau Schul Strassen Steuer Wasser Jahres Finanz Personal Wald Spital Verkehrs Sitzungs Kirchen
            Grundstücks Gewässer Feuerwehr Fürsorge Brücken Quartier Zonen Energie Abfall Kultur Polizei Gesundheits
            Landwirtschafts Einbürgerungs Denkmal Friedhof Bibliotheks Markt Jagd Fischerei Zivilschutz Kanalisations
            Lärm Sport Alters Jugend Gewerbe Hochwasser Vermessungs Eisenbahn Wohnbau Umwelt Vormundschafts Budget""");
    private static final List<String> ONSETS = words("""
            Alt Bär Birk Brunn Buch Dorn Eich Erl Falk Grün Hag Hasel Holz Kalt Lang Lind Moos Mühl Nuss Ober Ried Ros
            Schön Stein Tann Unter Weiss Wies Wolf Zür""");
    private static final List<String> MIDDLES = List.of("", "en", "er", "is", "ling", "mann", "hard", "olds");
    private static final List<String> ENDINGS =
            words("wil ikon ingen bach berg egg au matt dorf hausen acher bühl halden tal feld");
    private static final List<String> JOINTS = words("und zur betreffend über für der mit zum");

    /** All words, the most frequent first. */
    public static final List<String> VOCABULARY = vocabulary();

    private final SplittableRandom random;

    public GermanText(long seed) {
        random = new SplittableRandom(seed);
    }

    /** The rank r comes up about 1/r as often as the first. */
    public String word() {
        return VOCABULARY.get((int) Math.pow(VOCABULARY.size() + 1.0, random.nextDouble()) - 1);
    }

    public String name() {
        return pick(ONSETS) + pick(MIDDLES) + pick(ENDINGS);
    }

    public String title() {
        String title = phrase(2 + random.nextInt(3));
        return random.nextInt(3) == 0 ? title + ", " + name() : title;
    }

    public String sentences(int count) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < count; i++) {
            text.add(phrase(4 + random.nextInt(6)) + " in " + name() + ".");
        }
        return text.toString();
    }

    private String phrase(int nouns) {
        StringBuilder phrase = new StringBuilder(word());
        for (int i = 1; i < nouns; i++) {
            phrase.append(random.nextBoolean() ? " " : " " + pick(JOINTS) + " ").append(word());
        }
        return phrase.toString();
    }

    private String pick(List<String> words) {
        return words.get(random.nextInt(words.size()));
    }

    private static List<String> vocabulary() {
        List<String> words = new ArrayList<>(HEADS);
        List<String> compounds = compounds(HEADS);
        words.addAll(compounds);
        words.addAll(compounds(compounds.subList(0, 600)));
        return List.copyOf(words);
    }

    private static List<String> compounds(List<String> heads) {
        return heads.stream()
                .flatMap(head -> MODIFIERS.stream().map(modifier -> modifier + head.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }
}
