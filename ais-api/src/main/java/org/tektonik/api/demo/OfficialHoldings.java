package org.tektonik.api.demo;

import static org.tektonik.api.demo.Branch.file;
import static org.tektonik.api.demo.Branch.item;
import static org.tektonik.api.demo.Branch.series;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.tektonik.contract.description.AccessConditionsBuilder;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.unit.NewUnit;

/** The records of the municipality's own offices. */
record OfficialHoldings(Names names, Deliveries deliveries, Stacks stacks, LocalDate today) {

    List<NewUnit> describe() {
        Branch department = Branch.department("A", "Amtliche Bestände");
        council(department);
        buildingOffice(department);
        welfareOffice(department);
        school(department);
        return department.batch();
    }

    private void council(Branch department) {
        UUID provenance = deliveries.office(
                "Gemeinderat Erlenwil",
                names.council(),
                "1848",
                "Leitet die Gemeinde und vollzieht die Beschlüsse der Gemeindeversammlung.");
        Branch fonds = department.fonds(
                "GR",
                fonds("Gemeinderat", "Gemeinderat Erlenwil")
                        .administrativeBiographicalHistory(
                                "Der Gemeinderat tagt seit 1848, zuerst im Wirtshaus zur Brücke und seit 1911 im Gemeindehaus. 1972 wuchs er von fünf auf sieben Mitglieder.")
                        .archivalHistory(
                                "Die älteren Bände lagen bis 1953 im Keller des Gemeindehauses und nahmen beim Hochwasser Schaden.")
                        .scopeOfContent("Protokolle, Rechnungen und Akten zu Wahlen und Abstimmungen.")
                        .accruals("Alle zehn Jahre."),
                deliveries.controlled("Altablage der Gemeindekanzlei", provenance, "2.6", 38),
                names.council());

        Branch minutes = fonds.add(series("Gemeinderatsprotokolle")
                .arrangement("Chronologisch, jeder Band mit Register.")
                .accessConditions(AccessConditionsBuilder.builder()
                        .descriptionPublic(true)
                        .build()));
        // One volume ends thirty years ago, so that its closure period runs out this year.
        int volume = 1;
        UUID box = stacks.box(0);
        for (int last = today.getYear() - 160; last < today.getYear(); last += 10, volume++) {
            minutes.addIn(box, file("Gemeinderatsprotokoll, Band " + volume, last - 9, last, "0.08"));
            box = volume % 4 == 0 ? stacks.box(0) : box;
        }

        Branch accounts = fonds.add(series("Jahresrechnungen"));
        for (int first = 1880; first < 1980; first += 20) {
            accounts.addIn(
                    stacks.box(1), file("Jahresrechnungen " + first + "–" + (first + 19), first, first + 19, "0.25"));
        }

        Branch votes = fonds.add(series("Wahlen und Abstimmungen"));
        box = stacks.box(1);
        votes.addIn(box, file("Wahl von Jakob Moosbrunner zum Gemeindepräsidenten", 1946, 1946, "0.01"), names.mayor());
        Branch suffrage = votes.addIn(
                box,
                file("Einführung des Frauenstimmrechts in der Gemeinde", 1959, 1970, "0.04")
                        .scopeOfContent("Zwei Anläufe: 1959 verworfen, 1970 mit 212 zu 187 Stimmen angenommen."));
        suffrage.add(item("Petition von 143 Einwohnerinnen", "1959-01-12", "Schriftstück"), names.photographer());
        suffrage.add(item("Flugblatt «Ja zur ganzen Gemeinde»", "1970-10", "Druck"));
        votes.addIn(
                box,
                file("Jumelage avec Aulnay-le-Moulin: échanges de l'école", 1963, 1981, "0.05")
                        .languageScripts("Französisch"));
    }

    private void buildingOffice(Branch department) {
        UUID provenance = deliveries.office(
                "Bauverwaltung Erlenwil",
                names.buildingOffice(),
                "1905",
                "Baubewilligungen, Strassen, Gewässer und Werke.");
        Branch fonds = department.fonds(
                "BA",
                fonds("Bauverwaltung", "Bauverwaltung Erlenwil")
                        .scopeOfContent("Baugesuche mit Plänen, Wasserbau und Werke."),
                deliveries.controlled("Baugesuche und Wasserbau", provenance, "1.4", 15),
                names.buildingOffice());

        Branch permits = fonds.add(series("Baugesuche").arrangement("Nach Strasse und Hausnummer."));
        List<String> projects =
                List.of("Neubau Wohnhaus", "Anbau Werkstatt", "Umbau Scheune", "Einbau Ladenlokal", "Neubau Garage");
        int count = 0;
        for (String street : List.of("Bahnhofstrasse", "Kirchgasse", "Mühleweg", "Zürcherstrasse")) {
            Branch inStreet = permits.add(Description.of(DescriptionLevel.SUB_SERIES, street));
            UUID box = stacks.box(2);
            for (int house = 2; house <= 12; house += 2, count++) {
                int year = 1908 + count * 37 % 105;
                inStreet.addIn(
                        box,
                        file(
                                street + " " + house + ": " + projects.get(count % projects.size()),
                                year,
                                year + 1,
                                "0.02"));
            }
        }

        Branch works = fonds.add(series("Wasserbau und Werke"));
        UUID box = stacks.box(2);
        Branch flood = works.addIn(
                box,
                file("Hochwasser der Erle vom Juni 1953", 1953, 1955, "0.1")
                        .scopeOfContent("Schadenmeldungen, Spendenlisten und der Wiederaufbau der Dorfbrücke.")
                        .archivistsNote("Die Spendenlisten wären eine eigene Verzeichnung wert."),
                names.river(),
                names.floods(),
                names.mayor());
        flood.add(item("Bericht des Feuerwehrkommandanten", "1953-06-28", "Schriftstück"));
        flood.add(item("Plan der neuen Dorfbrücke, 1:100", "1954-03", "Plan"), names.river());
        works.addIn(box, file("Korrektion der Erle", 1956, 1962, "0.2"), names.river());
        works.addIn(
                stacks.box(2),
                file("Notversorgung mit Trinkwasser: Lage der Fassungen", 1968, 1974, "0.03")
                        .accessConditions(AccessConditionsBuilder.builder()
                                .classification("vertraulich")
                                .build()));
    }

    private void welfareOffice(Branch department) {
        UUID provenance = deliveries.office(
                "Sozialbehörde Erlenwil", names.welfareOffice(), "1874", "Fürsorge und, bis 2012, Vormundschaft.");
        Branch fonds = department.fonds(
                "SO",
                fonds("Sozialbehörde", "Sozialbehörde Erlenwil")
                        .administrativeBiographicalHistory("Bis 1965 hiess die Behörde Armenpflege."),
                deliveries.controlled("Vormundschaftsakten", provenance, "0.4", 4),
                names.welfareOffice());
        Branch cases = fonds.add(series("Vormundschaften")
                .accessConditions(AccessConditionsBuilder.builder()
                        .personalData(true)
                        .closurePeriodCategory("Besonders schützenswerte Personendaten")
                        .build()));
        UUID box = stacks.box(3);
        cases.addIn(stacks.box(3), file("Vogtrechnungen", 1874, 1911, "0.2"));
        cases.addIn(box, file("Vormundschaft Otto Wildhalm", 1948, 1961, "0.03"), names.ward());
        cases.addIn(box, file("Beistandschaften, Einzelfälle A–Z", 1962, 1988, "0.15"));
    }

    private void school(Branch department) {
        UUID provenance = deliveries.office(
                "Primarschule Erlenwil", names.school(), "1833", "Führt Kindergarten und Primarschule.");
        Branch fonds = department.fonds(
                "PS",
                fonds("Primarschule", "Primarschule Erlenwil"),
                deliveries.controlled("Estrichfund im Schulhaus", provenance, "0.3", 2),
                names.school());
        UUID box = stacks.box(3);
        fonds.addIn(
                box, file("Schulchronik", 1833, 1960, "0.12").languageScripts("Deutsch, bis 1920 in Kurrentschrift"));
        fonds.addIn(box, file("Neubau des Schulhauses", 1902, 1905, "0.06"));
        // Without a date it stays protected, and shows among the gaps in description.
        fonds.addIn(box, Description.of(DescriptionLevel.FILE, "Lose Aufsätze und Zeichnungen"));
    }

    private static DescriptionBuilder fonds(String title, String creator) {
        return Description.of(DescriptionLevel.FONDS, title)
                .creator(creator)
                .languageScripts("Deutsch")
                .physicalTechnical("analog")
                .rulesOfConventions("ISAD(G)");
    }
}
