package org.tektonik.api.demo;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.tektonik.contract.Ais;
import org.tektonik.contract.imports.ImportOptions;
import org.tektonik.contract.transaction.OpenTransaction;

/** A small invented SIP from Erlenwil's polling office, so that the demo has files to audit and to hand out. */
public final class DemoPackage {
    private record Document(String id, String title, String fileName, String text) {}

    private static final List<Document> DOCUMENTS = List.of(
            new Document("1", "Protokoll der Abstimmung", "protokoll.txt", """
                    Wahlbüro Erlenwil (erfunden), Urnenabstimmung vom 19. Mai 2019

                    Der Kredit für die Sanierung des Hallenbads ist mit 614 zu 402 Stimmen angenommen.
                    """),
            new Document("2", "Ergebnisse nach Urne", "ergebnisse.txt", """
                    Urne          Ja   Nein
                    Gemeindehaus  131  97
                    Brieflich     483  305
                    """));

    private static final String METADATA = """
            <?xml version="1.0" encoding="UTF-8"?>
            <paket xmlns="http://bar.admin.ch/arelda/v4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:type="paketSIP" schemaVersion="4.1">
              <paketTyp>SIP</paketTyp>
              <inhaltsverzeichnis><ordner><name>content</name>%s</ordner></inhaltsverzeichnis>
              <ablieferung xsi:type="ablieferungGeverSIP">
                <ablieferungstyp>GEVER</ablieferungstyp>
                <ablieferndeStelle>Wahlbüro Erlenwil</ablieferndeStelle>
                <schutzfrist>0</schutzfrist>
                <provenienz><aktenbildnerName>Wahlbüro Erlenwil</aktenbildnerName></provenienz>
                <ordnungssystem>
                  <name>Aktenplan</name>
                  <ordnungssystemposition id="p">
                    <nummer>1</nummer>
                    <titel>Urnengänge</titel>
                    <dossier id="d">
                      <titel>Abstimmung über den Kredit für das Hallenbad</titel>
                      <entstehungszeitraum><von><datum>2019</datum></von><bis><datum>2019</datum></bis></entstehungszeitraum>
                      <aktenzeichen>2019-4</aktenzeichen>
                      %s
                    </dossier>
                  </ordnungssystemposition>
                </ordnungssystem>
              </ablieferung>
            </paket>
            """;

    private DemoPackage() {}

    /** Imports it into the {@link DemoArchive} and publishes it, all or nothing. The caller needs every role. */
    public static void deliver(Ais archive) {
        try (OpenTransaction transaction = archive.begin()) {
            Ais ais = transaction.ais();
            ImportOptions options = ImportOptions.awaited()
                    .fileName("SIP_20200115_WB.zip")
                    .under(new Branch.Finder(ais.erschliessung()).coded("A"))
                    .referenceCode("WB")
                    .title("Wahlbüro")
                    .build();
            UUID fonds = Objects.requireNonNull(ais.ingest()
                    .startImport(options, new ByteArrayInputStream(zip()))
                    .unit());
            ais.erschliessung().release(fonds);
            ais.erschliessung().publish(fonds);
            transaction.commit();
        }
    }

    private static byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            add(
                    zip,
                    "header/metadata.xml",
                    METADATA.formatted(each(DemoPackage::listed), each(DemoPackage::described)));
            for (Document document : DOCUMENTS) {
                add(zip, "content/" + document.fileName(), document.text());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String path, String text) throws IOException {
        zip.putNextEntry(new ZipEntry("SIP_20200115_WB/" + path));
        zip.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String each(Function<Document, String> xml) {
        return DOCUMENTS.stream().map(xml).collect(Collectors.joining());
    }

    private static String listed(Document document) {
        return """
                <datei id="f%s"><name>%s</name>
                <pruefalgorithmus>SHA-256</pruefalgorithmus><pruefsumme>%s</pruefsumme></datei>
                """.formatted(document.id(), document.fileName(), DigestUtils.sha256Hex(document.text()));
    }

    private static String described(Document document) {
        return """
                <dokument id="k%1$s"><titel>%2$s</titel><erscheinungsform>digital</erscheinungsform>
                <dateiRef>f%1$s</dateiRef></dokument>
                """.formatted(document.id(), document.title());
    }
}
