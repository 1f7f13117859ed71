package org.tektonik.api.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tektonik.api.TestArchive;
import org.tektonik.api.harvest.Schemas;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Download;
import org.tektonik.contract.IdList;
import org.tektonik.contract.Paging;
import org.tektonik.contract.authority.AuthorityDetails;
import org.tektonik.contract.authority.AuthorityQuery;
import org.tektonik.contract.authority.AuthorityRecord;
import org.tektonik.contract.authority.AuthorityType;
import org.tektonik.contract.imports.ImportJob;
import org.tektonik.contract.imports.ImportOptionsBuilder;
import org.tektonik.contract.right.Role;
import org.xml.sax.SAXException;

class MadsExchangeTest {
    private static final String COLLECTION = """
            <?xml version="1.0" encoding="UTF-16"?>
            <madsCollection xmlns="http://www.loc.gov/mads/v2" xmlns:xlink="http://www.w3.org/1999/xlink">
              <mads><note xlink:href="urn:example:1">Vor der Überschrift</note><authority><geographic>Aarwil &amp; Umgebung</geographic></authority></mads>
              <mads><authority><name type="family"><namePart>%s</namePart></name></authority></mads>
            </madsCollection>
            """;

    private final TestArchive archive = TestArchive.fresh();
    private final Ais admin = archive.as(Role.ADMIN);

    @AfterEach
    void close() {
        archive.close();
    }

    @Test
    void aCollectionIsImportedWholeOrNotAtAllAndOnlyOnce() throws IOException {
        byte[] file = COLLECTION.formatted("Amsler").getBytes(StandardCharsets.UTF_16);
        assertThatThrownBy(() -> send(admin, COLLECTION.formatted(" ").getBytes(StandardCharsets.UTF_16)))
                .hasMessageContaining("names.xml:4");
        assertThatThrownBy(() -> send(archive.as(Role.INGEST), file))
                .isInstanceOf(AisException.Denied.class)
                .hasMessageContaining("bewertung");
        assertThat(records()).isEmpty();

        assertThat(send(admin, file).authorityRecordCount()).isEqualTo(2);

        assertThat(records()).extracting(AuthorityRecord::heading).containsExactly("Aarwil & Umgebung", "Amsler");
        assertThatThrownBy(() -> send(admin, file)).hasMessageContaining("--again");
        String exported = text(admin.bewertung().exportMadsCollection());
        try (TestArchive other = TestArchive.fresh()) {
            send(other.as(Role.ADMIN), exported.getBytes(StandardCharsets.UTF_8));
            assertThat(text(other.as(Role.REPORT).report().exportMadsCollection()))
                    .isEqualTo(exported);
        }
    }

    @Test
    void theSamplesImportAndEveryExportIsValid() throws IOException, SAXException {
        send(admin, Files.readAllBytes(Schemas.shared("samples/mads/cicero.xml")));
        send(admin, Files.readAllBytes(Schemas.shared("samples/mads/sappho.xml")));
        List<AuthorityRecord> samples = records();
        assertThat(samples).extracting(AuthorityRecord::heading).containsExactly("Cicero, Marcus Tullius", "Sappho");
        assertThat(admin.bewertung()
                        .findAuthorityRecords(AuthorityQuery.text("Цицерон"), Paging.FIRST)
                        .total())
                .isOne();
        send(admin, COLLECTION.formatted("Amsler").getBytes(StandardCharsets.UTF_16));
        for (AuthorityType type : AuthorityType.values()) {
            admin.bewertung()
                    .createAuthorityRecord(AuthorityDetails.of(type, "A < B")
                            .variantNames(List.of("C & D"))
                            .build());
        }
        String single = text(admin.bewertung().exportMads(samples.get(1).id()));
        admin.bewertung()
                .mergeAuthorityRecords(
                        samples.get(0).id(), IdList.of(samples.get(1).id()));

        Schemas.assertValid(List.of(single, text(admin.bewertung().exportMadsCollection())), "mads/mads-2-1.xsd");
    }

    private List<AuthorityRecord> records() {
        return admin.bewertung()
                .findAuthorityRecords(AuthorityQuery.ALL, Paging.FIRST)
                .items();
    }

    private static ImportJob send(Ais ais, byte[] file) {
        return ais.ingest()
                .startImport(
                        ImportOptionsBuilder.builder()
                                .fileName("names.xml")
                                .await(true)
                                .build(),
                        new ByteArrayInputStream(file));
    }

    private static String text(Download download) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        download.body().writeTo(bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
