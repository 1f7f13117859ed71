package org.tektonik.api.demo;

import static org.tektonik.api.demo.Branch.file;
import static org.tektonik.api.demo.Branch.item;
import static org.tektonik.api.demo.Branch.series;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.tektonik.contract.description.AccessConditionsBuilder;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.unit.NewUnit;

/** A photographer's papers and a firm's records. */
record PrivateHoldings(Names names, Deliveries deliveries, Stacks stacks, LocalDate today) {

    List<NewUnit> describe() {
        Branch department = Branch.department("P", "Privatarchive");
        photographer(department);
        mill(department);
        return department.batch();
    }

    private void photographer(Branch department) {
        UUID provenance = deliveries.donor("Hedwig Tannhäuser", "Fotografin mit eigenem Atelier an der Kirchgasse.");
        Branch fonds = department.fonds(
                "NT",
                Description.of(DescriptionLevel.FONDS, "Nachlass Hedwig Tannhäuser")
                        .creator("Tannhäuser, Hedwig (1904–1991)")
                        .administrativeBiographicalHistory(
                                "Hedwig Tannhäuser führte von 1929 bis 1974 das einzige Fotoatelier im Tal und hielt daneben den Alltag im Dorf fest.")
                        .sourceOfAcquisition("Schenkung der Erben.")
                        .reproConditions("Veröffentlichung mit dem Vermerk «Foto Tannhäuser, Gemeindearchiv Erlenwil».")
                        .physicalTechnical("analog"),
                deliveries.controlled("Schenkung Tannhäuser", provenance, "0.7", 26),
                names.photographer());

        Branch photographs = fonds.add(series("Fotografien").form(List.of(new Form("image", null))));
        Branch village = photographs.addIn(stacks.box(3), file("Dorfleben", 1929, 1960, "0.3"));
        village.add(item("Viehmarkt auf dem Kirchplatz", "1931-10", "Glasplatte"));
        village.add(item("Schichtwechsel in der Spinnerei", "1938", "Glasplatte"), names.mill());
        village.add(item("Die eingestürzte Dorfbrücke", "1953-06-27", "Abzug"), names.river(), names.floods());
        village.add(item("Eislauf auf dem Mühleweiher", "1935", "Abzug")
                .dates(List.of(new DateRange(
                        PartialDate.valueOf("1935"), PartialDate.valueOf("1935"), true, true, "um 1935"))));

        Branch papers = fonds.add(series("Persönliches"));
        UUID box = stacks.box(3);
        papers.addIn(
                box,
                file("Briefe aus der Lehrzeit in Genf", 1922, 1926, "0.05").languageScripts("Deutsch, Französisch"));
        papers.addIn(
                box,
                file("Tagebücher", 1939, 1988, "0.2")
                        .accessConditions(AccessConditionsBuilder.builder()
                                .closedUntil(LocalDate.of(today.getYear() + 15, 12, 31))
                                .descriptionPublic(true)
                                .closurePeriodNotes("Auflage im Schenkungsvertrag.")
                                .build()));
    }

    private void mill(Branch department) {
        UUID provenance = deliveries.office(
                "Spinnerei an der Erle AG", names.mill(), "1861", "Baumwollspinnerei, 1994 stillgelegt.");
        Branch fonds = department.fonds(
                "SP",
                Description.of(DescriptionLevel.FONDS, "Spinnerei an der Erle")
                        .creator("Spinnerei an der Erle AG")
                        .sourceOfAcquisition("Depositum."),
                deliveries.controlled("Firmenarchiv der Spinnerei", provenance, "0.9", 1),
                names.mill());
        fonds.addIn(stacks.boxOnPallet(), file("Protokolle des Verwaltungsrats", 1861, 1994, "0.3"));
        fonds.addIn(stacks.boxOnPallet(), file("Lohnbücher", 1880, 1935, "0.3"));
        fonds.addIn(
                stacks.boxOnPallet(),
                file("Garnmusterbücher", 1895, 1950, "0.3")
                        .physicalTechnical("Schimmelbefall, bis zur Reinigung nicht benutzbar."));
    }
}
