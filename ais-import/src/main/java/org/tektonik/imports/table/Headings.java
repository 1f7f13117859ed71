package org.tektonik.imports.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tektonik.contract.export.RowCheck;
import org.tektonik.contract.export.TableColumn;
import org.tektonik.imports.text.Wording;

/** What columns are called: by the API, by offices in four languages, and by AtoM. */
final class Headings {
    private static final String TABLE = """
            id: legacyId, Nr, Nummer, Laufnummer, lfd. Nr., No, numéro, number;
            parentUnit: parentId, parent, übergeordnet, übergeordnete Einheit, übergeordnete Signatur, gehört zu, Eltern,
              Eltern-ID, parent reference code, unité parente, cote parente, unità superiore, superiore;
            referenceCode: Signatur, Sign., cote, segnatura, identifier, call number;
            title: Titel, Dossiertitel, Aktentitel, Bezeichnung, Betreff, Gegenstand, titre, intitulé, titolo, oggetto;
            descriptionLevel: Stufe, Verzeichnungsstufe, Ebene, niveau, niveau de description, livello,
              livello di descrizione, level, levelOfDescription;
            dates: Datum, Datierung, Zeitraum, Entstehungszeitraum, Laufzeit, Jahr, Jahre, date, dates extrêmes, période,
              année, data, datazione, periodo, anno, estremi cronologici, year, date range, eventDates;
            from: von, Datum von, Zeitraum von, Laufzeit von, Jahr von, Beginn, de, début, date de début, dal, inizio,
              data iniziale, start, start date, date from, eventStartDates;
            to: bis, Datum bis, Zeitraum bis, Laufzeit bis, Jahr bis, Ende, à, fin, date de fin, al, fine, data finale,
              end, end date, date to, eventEndDates;
            extentMedium: Umfang, Menge, étendue, importance matérielle, consistenza, extent, extentAndMedium;
            metres: lfm, Laufmeter, Umfang (lfm), Umfang in lfm, Umfang (Laufmeter), ml, mètres linéaires, métrage,
              metri lineari, linear metres;
            form: Dokumenttyp, Archivalienart, type de document, tipo di documento;
            creator: Aktenbildner, Provenienz, Urheber, Autor, producteur, auteur, soggetto produttore, autore, eventActors;
            administrativeBiographicalHistory: Verwaltungsgeschichte, histoire administrative, eventActorHistories;
            archivalHistory: Bestandesgeschichte, Bestandsgeschichte, historique de la conservation, storia archivistica;
            sourceOfAcquisition: abliefernde Stelle, abgebende Stelle, service versant, ufficio versante, acquisition;
            scopeOfContent: Inhalt, Form und Inhalt, Enthält, Darin, Beschreibung, contenu, présentation du contenu,
              description, contenuto, descrizione, content, contents, scopeAndContent;
            appraisalDestructionNote: Bewertung, Bewertung und Kassation, évaluation, valutazione, appraisal;
            accruals: Neuzugänge, accroissements, incrementi;
            arrangement: Ordnung, Ordnung und Klassifikation, classement, ordinamento;
            reproConditions: Reproduktionsbestimmungen, conditions de reproduction, reproductionConditions;
            languageScripts: Sprache, langue, lingua, language, script, languageNote;
            physicalTechnical: physische Beschaffenheit, Erscheinungsform, physicalCharacteristics;
            findingAids: Findmittel, Findhilfsmittel, instruments de recherche, strumenti di ricerca;
            existenceLocationOriginals: Aufbewahrungsort der Originale, locationOfOriginals;
            existenceLocationCopies: Kopien, locationOfCopies;
            relatedUnitsNote: verwandte Verzeichnungseinheiten, sources complémentaires, relatedUnitsOfDescription;
            publicationNote: Veröffentlichungen, bibliographie, bibliografia;
            note: Bemerkung, Bemerkungen, Anmerkung, Anmerkungen, remarque, remarques, nota, osservazioni, notes, remarks,
              generalNote;
            archivistsNote: interne Bemerkung, interne Bemerkungen, note interne, nota interna, internal note, archivistNote;
            rulesOfConventions: Verzeichnungsgrundsätze, rules;
            recordReference: Aktenzeichen, Aktennummer, Dossiernummer, Geschäftsnummer, référence, riferimento, file number;
            closurePeriodYears: Schutzfrist, Schutzfrist (Jahre), Schutzfrist in Jahren, Sperrfrist, délai de protection,
              termine di protezione, closure period;
            closurePeriodCategory: Schutzfristkategorie, Schutzfristenkategorie;
            closedUntil: gesperrt bis, Schutzfrist bis, Schutzfristende, Ende der Schutzfrist, protégé jusqu'au,
              protetto fino al;
            personalData: Personendaten, Datenschutz, besonders schützenswerte Personendaten, données personnelles,
              dati personali;
            openToThePublic: Öffentlichkeitsstatus, öffentlich, public, pubblico;
            internal: intern, vertraulich, gesperrt, interne, confidentiel, interno, riservato, confidential;
            classification: Klassifizierung, Klassifizierungskategorie, classificazione;
            access: Zugang, Zugangsbestimmungen, Zugänglichkeit, accès, conditions d'accès, accesso, condizioni di accesso,
              accessConditions;
            primaryDataLocator: digitalObjectURI, digitalObjectPath;
            container: Schachtel, Schachtelnummer, Schachtel-Nr., Behältnis, Karton, boîte, carton, scatola, box,
              physicalObjectName;
            containerType: Behältnistyp, physicalObjectType;
            barcode: Strichcode, code-barres, codice a barre;
            persons: Personen, personnes, persone;
            organisations: Körperschaften, collectivités, enti""";

    private static final Map<String, String> NAMES = new HashMap<>();

    static {
        for (String line : TABLE.split(";", -1)) {
            String name = line.substring(0, line.indexOf(':')).strip();
            Wording.keys(line.replace(':', ',')).forEach(key -> NAMES.put(key, name));
        }
        Stream.of(
                        TableColumn.ALL.stream().map(TableColumn::name),
                        TableColumn.FIXED.stream(),
                        Stream.of(RowCheck.COLUMN))
                .flatMap(names -> names)
                .forEach(name -> NAMES.put(Wording.key(name), name));
    }

    private Headings() {}

    static Optional<String> nameOf(String label) {
        return label.length() > 100 ? Optional.empty() : Optional.ofNullable(NAMES.get(Wording.key(label)));
    }
}
