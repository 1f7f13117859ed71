package org.tektonik.imports.ech0160;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What each element may hold in any version of the standard. It takes the place of the official schemas, which state no
 * licence, and is milder: it checks neither the order of elements nor the length of texts.
 */
final class Grammar {
    private static final String ACCESS = """
            klassifizierungskategorie datenschutz oeffentlichkeitsstatus oeffentlichkeitsstatusBegruendung \
            sonstigeBestimmungen""";
    private static final String PERIOD = "schutzfristenkategorie schutzfrist schutzfristenBegruendung";

    /** A child occurs at most once, unless it is marked as required (!) or repeatable (*). */
    private static final Map<String, Content> RULES = parse("""
            paket: paketTyp! zusatzDaten inhaltsverzeichnis! ablieferung! archivischerVorgang* archivischeNotiz*
              referenzUebernahmedossier globaleAIPId lokaleAIPId fruehereLokaleAIPId nameSIP version;
            inhaltsverzeichnis: ordner* datei*;
            ordner: name! originalName ordner* datei*;
            datei: @id name! originalName pruefalgorithmus pruefsumme eigenschaft* archivischeNotiz*;
            ablieferung: ablieferungstyp! ablieferndeStelle! entstehungszeitraum ablieferungsteile bemerkung zusatzDaten
              unstrukturierterAnhang* ablieferungsnummer angebotsnummer referenzBewertungsentscheid
              referenzSchutzfristenFormular schutzfristenkategorie schutzfrist archivischeNotiz* provenienz!
              ordnungssystem mappe*;
            unstrukturierterAnhang: dateiRef dateiBeschreibung!;
            provenienz: aktenbildnerName! systemName systemBeschreibung existenzzeitraum geschichteAktenbildner bemerkung
              registratur verwandteSysteme archivierungsmodusLoeschvorschriften archivischeNotiz*;
            ordnungssystem: generation anwendungszeitraum mitbenutzung bemerkung zusatzDaten name archivischeNotiz*
              ordnungssystemposition* mappe*;
            ordnungssystemposition: nummer titel federfuehrendeOrganisationseinheit %1$s %2$s zusatzDaten
              archivischeNotiz* ordnungssystemposition* dossier* mappe*;
            dossier: @id zusatzmerkmal titel! inhalt formInhalt erscheinungsform federfuehrendeOrganisationseinheit
              entstehungszeitraum! entstehungszeitraumAnmerkung %1$s %2$s bemerkung zusatzDaten aktenzeichen
              eroeffnungsdatum abschlussdatum vorgang* umfang archivischeNotiz* dossier* mappe* dokument* dateiRef*;
            mappe: @id titel! inhalt eroeffnungsdatum erscheinungsform bemerkung zusatzDaten
              ordnungssystemposition* dossier* mappe* dokument* dateiRef*;
            dokument: @id titel! autor* erscheinungsform! dokumenttyp registrierdatum entstehungszeitraum %1$s bemerkung
              zusatzDaten anwendung archivischeNotiz* dateiRef*;
            vorgang: #text titel arbeitsanweisung federfuehrung verweis* bemerkung zusatzDaten aktivitaet*;
            aktivitaet: vorschreibung! anweisung bearbeiter abschlussdatum verweis* bemerkung* zusatzDaten;
            archivischerVorgang: vorgangstyp! beschreibung! datum! bearbeiter!;
            archivischeNotiz: notizDatum! notizErfasser notizBeschreibung!;
            zusatzDaten: merkmal*;
            entstehungszeitraum existenzzeitraum anwendungszeitraum archivischerVorgang/datum: von! bis!;
            von bis eroeffnungsdatum registrierdatum abschlussdatum: ca datum!;
            datum/von datum/bis aktivitaet/abschlussdatum: #text""".formatted(ACCESS, PERIOD));

    private static final Content TEXT = new Content(Map.of(), List.of(), true, false);

    private static final Map<String, List<String>> CHOICES = Map.of(
            "ablieferungstyp", List.of("GEVER", "FILES"),
            "paketTyp", List.of("SIP", "AIP", "DIP"),
            "erscheinungsform", List.of("digital", "nicht digital", "gemischt", "keine Angabe"),
            "pruefalgorithmus", List.of("MD5", "SHA-1", "SHA-256", "SHA-512"),
            "datenschutz", List.of("true", "false", "1", "0"),
            "ca", List.of("true", "false", "1", "0"));

    /** For each child that is allowed, whether it may be repeated. */
    record Content(Map<String, Boolean> children, List<String> required, boolean takesText, boolean needsId) {}

    private Grammar() {}

    static Content of(String parent, String name) {
        boolean dependsOnParent =
                parent.equals("datum") || parent.equals("aktivitaet") || parent.equals("archivischerVorgang");
        Content particular = dependsOnParent ? RULES.get(parent + "/" + name) : null;
        return particular == null ? RULES.getOrDefault(name, TEXT) : particular;
    }

    /** What the element's text should have been, if it is wrong. An empty element counts as absent. */
    static Optional<String> expectation(Element element) {
        String text = element.text();
        List<String> choices = CHOICES.get(element.name());
        if (choices != null && !text.isEmpty() && !choices.contains(text)) {
            return Optional.of("one of " + choices);
        }
        if (element.name().equals("schutzfrist") && !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return Optional.of("a number of years");
        }
        if (element.name().equals("datum") && element.children().isEmpty() && !Dates.isValid(text)) {
            return Optional.of("a day such as 1950-04-03, a year or \"keine Angabe\"");
        }
        return Optional.empty();
    }

    private static Map<String, Content> parse(String table) {
        Map<String, Content> rules = new HashMap<>();
        for (String rule : table.split(";", -1)) {
            List<String> words = words(rule.substring(rule.indexOf(':') + 1));
            Map<String, Boolean> children = new HashMap<>();
            List<String> required = new ArrayList<>();
            for (String word : words) {
                String name = word.replaceAll("[!*]", "");
                children.put(name, word.endsWith("*"));
                if (word.endsWith("!")) {
                    required.add(name);
                }
            }
            Content content = new Content(children, required, words.contains("#text"), words.contains("@id"));
            words(rule.substring(0, rule.indexOf(':'))).forEach(name -> rules.put(name, content));
        }
        return rules;
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+", -1));
    }
}
