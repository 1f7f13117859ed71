package org.tektonik.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tektonik.contract.Paging;
import org.tektonik.contract.aip.Aip;
import org.tektonik.contract.api.IngestApi;
import org.tektonik.contract.imports.ImportJob;
import org.tektonik.contract.imports.ImportOptionsBuilder;
import org.tektonik.packages.store.PackageStore;
import org.tektonik.tests.harness.Cli;
import org.tektonik.tests.harness.Server;
import org.tektonik.tests.harness.SipGenerator;

class PackagesTest {

    private static final String FIRST_FILE = "content/d0/p0.pdf";

    @TempDir
    Path folder;

    @Test
    void aRealDeliveryGoesFromSipToDipWithTheSameBytes() throws IOException {
        Path sip = Path.of(System.getProperty("tektonik.shared", "absent"), "samples/ech-0160/sips/st-gallen");
        assumeTrue(Files.exists(sip), "The shared files are absent");
        Cli cli = Server.shared().cli();
        Path dip = folder.resolve("dip.zip");

        String fonds = cli.run("import", sip, "--again", "--reference-code", "DIP", "--json")
                .json()
                .path("unit")
                .asText();
        cli.run("dip", fonds, "--ordered-by", "A. Leser", "-o", dip).result();

        try (Stream<Path> files = Files.walk(sip.resolve("content"));
                ZipFile zip = new ZipFile(dip.toFile())) {
            List<? extends ZipEntry> content = zip.stream()
                    .filter(entry -> entry.getName().startsWith("content/"))
                    .toList();
            Map<String, Path> delivered = files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(file -> file.getFileName().toString(), file -> file));
            for (ZipEntry entry : content) {
                Path file = delivered.remove(entry.getName().replaceAll(".*/", ""));
                assertThat(file).hasBinaryContent(zip.getInputStream(entry).readAllBytes());
            }
            assertThat(delivered).isEmpty();
        }
    }

    @Test
    void validateRefusesAChangedFileAndOnlyWarnsOfClutter() throws IOException {
        Path sip = SipGenerator.write(folder.resolve("sip"), 2, 100, 1);
        Files.writeString(sip.resolve("content/.DS_Store"), "Clutter");
        assertThat(Cli.OFFLINE
                        .run("validate", sip, "--json")
                        .json()
                        .path("findings")
                        .findValuesAsText("code"))
                .containsExactly("clutter");

        Files.writeString(sip.resolve(FIRST_FILE), "Changed");
        Cli.Outcome refused = Cli.OFFLINE.run("validate", sip);

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.out() + refused.err()).contains(FIRST_FILE, "checksum-mismatch");
    }

    @Test
    void aKilledServerKeepsWhatWasCommittedAndClearsTheRest() throws Exception {
        Path data = Server.newDataDirectory();
        PackageStore store = new PackageStore(data.resolve("packages"));
        Path sip = SipGenerator.write(folder.resolve("sip"), 2, 20 << 20, 2);
        UUID uncommitted;
        try (Server server = Server.start(data)) {
            server.cli().run("import", sip, "--reference-code", "K").result();
            // One import has stored its package and waits for the commit, and another is cut off wherever it is.
            IngestApi open = server.admin().begin().ais().ingest();
            ImportJob job = start(open, SipGenerator.write(folder.resolve("second"), 3, 100, 3));
            uncommitted =
                    open.findPackages(job.unit(), Paging.FIRST).items().get(0).id();
            IngestApi alone = server.admin().ingest();
            UUID third = start(alone, SipGenerator.write(folder.resolve("third"), 2000, 100, 4))
                    .id();
            while (store.stagings().size() < 2) {
                assertThat(alone.readImport(third).state()).isEqualTo(ImportJob.State.RUNNING);
            }
            server.kill();
        }
        assertThat(store.holds(uncommitted)).isTrue();

        try (Server server = Server.start(data)) {
            List<Aip> packages =
                    server.admin().ingest().findPackages(null, Paging.FIRST).items();

            assertThat(packages).extracting(Aip::referenceCode).containsExactly("K");
            assertThat(store.holds(uncommitted)).isFalse();
            assertThat(store.stagings()).isEmpty();
            assertThat(server.cli().run("check").result()).contains("packages: 1 examined, 0 faults");
            migrationAndDamageShowOnTheCommandLine(server, store);
        }
    }

    /** Here, since damage must not reach the shared server. The DIP is too large to be verified ahead. */
    private void migrationAndDamageShowOnTheCommandLine(Server server, PackageStore store) throws IOException {
        Path converted = Files.writeString(folder.resolve("p1.txt"), "Converted");
        String successor = server.cli()
                .run("migrate", "K", converted, "--tool", "Converter 1", "--json")
                .json()
                .path("id")
                .asText();
        Path stored =
                store.folderOf(UUID.fromString(successor)).resolve("v1/content").resolve(FIRST_FILE);
        byte[] bytes = Files.readAllBytes(stored);
        bytes[bytes.length - 1] ^= 1;
        Files.write(stored, bytes);
        Path dip = folder.resolve("dip.zip");

        assertThat(server.cli()
                        .run("dip", "K", "--with-originals", "--ordered-by", "A", "-o", dip)
                        .status())
                .isNotZero();
        assertThat(dip).doesNotExist();
        assertThat(server.admin()
                        .erhaltung()
                        .findDamage(Paging.FIRST)
                        .items()
                        .get(0)
                        .damage()
                        .get(0)
                        .describe())
                .contains(FIRST_FILE, "K.1.1.1");
    }

    private ImportJob start(IngestApi api, Path sip) throws IOException {
        Path zip = folder.resolve(sip.getFileName() + ".zip");
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)));
                Stream<Path> files = Files.walk(sip)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new ZipEntry(sip.relativize(file).toString()));
                Files.copy(file, out);
            }
        }
        try (InputStream in = Files.newInputStream(zip)) {
            return api.startImport(ImportOptionsBuilder.builder().build(), in);
        }
    }
}
