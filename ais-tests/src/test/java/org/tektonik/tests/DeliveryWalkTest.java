package org.tektonik.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tektonik.contract.Ais;
import org.tektonik.contract.right.Role;
import org.tektonik.tests.harness.Http;
import org.tektonik.tests.harness.Server;

/** One delivery from appraisal to report, in plain HTTP. Each step is taken by a user who has only that step's role. */
class DeliveryWalkTest {

    private final Server server = Server.shared();
    private final Http bewertung = as(Role.BEWERTUNG);
    private final Http ingest = as(Role.INGEST);
    private final Http magazin = as(Role.MAGAZINVERWALTUNG);
    private final Http erschliessung = as(Role.ERSCHLIESSUNG);
    private final Http access = as(Role.ACCESS);
    private final Http erhaltung = as(Role.ERHALTUNG);
    private final Http report = as(Role.REPORT);

    private String provenance;
    private String accession;
    private String fonds;
    private String file;
    private String loan;
    private String measure;

    @Test
    void aDeliveryPassesFromAppraisalToReport() {
        appraise();
        takeOver();
        describe();
        shelve();
        publish();
        lend();
        preserve();
        reportOnIt();
    }

    private void appraise() {
        provenance = created(bewertung, "/provenances", "{'name': 'Fähramt Erlenwil'}");
        String appraisal = created(
                bewertung, "/appraisals", "{'title': 'Bewertung Fähramt', 'associatedProvenance': '%s'}", provenance);
        bewertung.post("/appraisals/" + appraisal + "/approve").expect(200);
        bewertung
                .put(
                        "/appraisals/" + appraisal + "/submission-agreement",
                        json("{'document': 'https://example.org/v1'}"))
                .expect(200);
    }

    private void takeOver() {
        accession = created(
                bewertung,
                "/accessions",
                "{'title': 'Fahrtenbücher', 'provenance': '%s', 'volume': {'scalar': 0.5, 'unit': 'lfm'}}",
                provenance);
        accessionBecomes("{'status': 'accepted'}").expect(200);
        accessionBecomes("{'status': 'received'}").expect(200);
        accessionBecomes("{'status': 'turnedBack', 'note': 'Ein Band fehlt.'}").expect(200);
        accessionBecomes("{'status': 'received'}").expect(200);
        accessionBecomes("{'status': 'controlled'}").expect(200);
    }

    private void describe() {
        String transaction = server.api()
                .as(server.token(Role.INGEST))
                .post("/transactions")
                .expect(201)
                .at("/id");
        Http inside = ingest.within(transaction);
        assertThat(inside.get("/accessions?q=Fahrtenbuecher&fields=id").at("/items/0/id"))
                .isEqualTo(accession);
        fonds = created(
                inside,
                "/units",
                "{'parentUnit': '%s', 'title': 'Fähramt', 'descriptionLevel': 'fonds', 'referenceCode': 'FÄ'}",
                inside.get("/units/root").at("/id"));
        file = created(inside, "/units", """
                {'parentUnit': '%s', 'title': 'Fahrtenbuch', 'descriptionLevel': 'file', 'referenceCode': 'FÄ.1',
                 'dates': [{'from': '1901', 'to': '1912'}], 'extentMedium': [{'quantity': 0.5, 'unit': 'lfm'}]}""", fonds);
        inside.post("/units/" + file + "/accessions", json("{'ids': ['%s']}", accession))
                .expect(200);
        inside.patch("/accessions/" + accession, json("{'status': 'allocated'}"))
                .expect(200);
        ingest.get("/units/" + file).expect(404);
        server.api()
                .as(server.token(Role.INGEST))
                .post("/transactions/" + transaction + "/commit")
                .expect(200);
    }

    private void shelve() {
        String shelf = created(magazin, "/collection-containers", "{'label': 'Gestell F', 'location': 'Fährhaus'}");
        String box = created(
                magazin, "/containers", "{'label': 'FÄ 1', 'barcode': '00990011', 'parentContainer': '%s'}", shelf);
        String units = "/containers/" + box + "/units";
        magazin.post(units, json("{'ids': ['%s', '%s']}", file, fonds)).expect(200);
        magazin.send("DELETE", units, json("{'ids': ['%s']}", fonds)).expect(204);
        assertThat(magazin.get(units).json().get("items"))
                .hasToString(json("[{'id':'%s','referenceCode':'FÄ.1'}]", file));
        assertThat(magazin.get("/containers/labels?barcode=00990011")
                        .expect(200)
                        .body())
                .startsWith("%PDF");
    }

    private void publish() {
        access.get("/units/" + file).expect(404);
        accessionBecomes("{'status': 'confirmed'}").expect(409);
        erschliessung.post("/units/" + fonds + "/release").expect(200);
        erschliessung.post("/units/" + fonds + "/publish").expect(200);
        accessionBecomes("{'status': 'confirmed'}").expect(200);
    }

    private void lend() {
        assertThat(access.get("/units?q=Fahrtenbuch&under=" + fonds).at("/items/0/id"))
                .isEqualTo(file);
        assertThat(access.get("/containers?unit=" + file).at("/items/0/effective/location"))
                .isEqualTo("Fährhaus");
        loan = created(access, "/loans", "{'associatedUnit': ['%s'], 'loanType': 'Lesesaal'}", file);
        access.put("/loans/" + loan + "/status", json("{'status': 'checkedOut'}"))
                .expect(200);
        access.put(
                        "/loans/" + created(access, "/loans", "{'associatedUnit': ['%s']}", fonds) + "/status",
                        json("{'status': 'checkedOut'}"))
                .expect(409);
    }

    private void preserve() {
        measure = created(erhaltung, "/preservations", "{'title': 'Trocknung', 'associatedUnits': ['%s']}", fonds);
        assertThat(erhaltung.get("/preservations?unit=" + file).at("/items/0/id"))
                .isEqualTo(measure);
    }

    private void reportOnIt() {
        assertThat(row("holdings", "id", fonds).toString())
                .contains(json("'from':'1901','to':'1912'"), json("'linearMetres':0.5"), json("'publicUnits':2"));
        assertThat(row("accessions", "id", accession).get("status").asText()).isEqualTo("confirmed");
        assertThat(row("stack-occupancy", "location", "Fährhaus")
                        .get("unitCount")
                        .asInt())
                .isEqualTo(1);
        assertThat(row("open-loans", "id", loan).get("referenceCode").asText()).isEqualTo("FÄ.1");
        assertThat(row("preservation-measures", "id", measure)
                        .get("coveredUnits")
                        .asInt())
                .isEqualTo(2);
        assertThat(row("description-gaps", "id", file).get("missing").asText()).isEqualTo("creator");
        assertThat(server.cli()
                        .with("AIS_URL", server.url())
                        .with("AIS_TOKEN", server.token(Role.REPORT))
                        .run("report", "open-loans")
                        .result())
                .contains(loan, "\"FÄ.1\"");
    }

    private JsonNode row(String name, String column, String value) {
        return report.get("/reports/" + name)
                .expect(200)
                .json()
                .get("items")
                .valueStream()
                .filter(row -> row.get(column).asText().equals(value))
                .findFirst()
                .orElseThrow();
    }

    private Http.Answer accessionBecomes(String change) {
        return bewertung.put("/accessions/" + accession + "/status", json(change));
    }

    private Http as(Role role) {
        return new Http(server.url() + Ais.BASE_PATH + "/" + role.word(), Map.of()).as(server.token(role));
    }

    private static String created(Http api, String path, String body, String... ids) {
        return api.post(path, json(body, ids)).expect(201).at("/id");
    }

    private static String json(String template, String... ids) {
        return String.format(template.replace('\'', '"'), (Object[]) ids);
    }
}
