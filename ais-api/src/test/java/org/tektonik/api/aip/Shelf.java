package org.tektonik.api.aip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.tektonik.api.Setting;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Paging;
import org.tektonik.contract.aip.Aip;
import org.tektonik.contract.aip.AipFile;
import org.tektonik.contract.dip.DipOrder;
import org.tektonik.contract.imports.ImportJob;
import org.tektonik.contract.imports.ImportOptions;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.packages.store.PackageStore;

/** A test archive, with the steps that tests of packages repeat. */
final class Shelf implements AutoCloseable {

    final TestArchive archive;
    final Ais admin;
    final PackageStore store;

    Shelf() {
        this(Map.of());
    }

    Shelf(Map<Setting<?>, String> settings) {
        archive = TestArchive.fresh(settings);
        admin = archive.as(Role.ADMIN);
        store = Packages.storeOf(archive.archive().settings());
    }

    /** Skips the test where other people's files are absent. */
    static Path shared(String path) {
        Path file = Path.of(System.getProperty("tektonik.shared", "absent"), path);
        assumeTrue(Files.exists(file), "The shared files are absent");
        return file;
    }

    static ImportJob ingest(Ais ais, InventedSip sip, String code) {
        return ais.ingest()
                .startImport(
                        ImportOptions.awaited().referenceCode(code).again(true).build(), sip.zip());
    }

    /** Gives the package of the delivery. */
    Aip ingest(InventedSip sip, String code) {
        ingest(admin, sip, code);
        return aipOf(code);
    }

    Aip publish(InventedSip sip, String code) {
        Aip aip = ingest(sip, code);
        admin.erschliessung().release(aip.unit());
        admin.erschliessung().publish(aip.unit());
        return aip;
    }

    Unit unit(String code) {
        return admin.ingest()
                .findUnits(UnitQuery.withReferenceCode(code), Paging.FIRST)
                .items()
                .get(0);
    }

    Aip aipOf(String code) {
        return admin.ingest()
                .findPackages(unit(code).id(), Paging.FIRST)
                .items()
                .get(0);
    }

    List<AipFile> filesOf(Aip aip) {
        List<AipFile> files = new ArrayList<>();
        admin.erhaltung().streamPackageFiles(aip.id()).forEach(files::add);
        return files;
    }

    Path stored(Aip aip, String path) {
        return store.folderOf(aip.id()).resolve("v1/content").resolve(path);
    }

    void flipByte(Aip aip, String path) throws IOException {
        byte[] bytes = Files.readAllBytes(stored(aip, path));
        bytes[bytes.length / 2] ^= 1;
        Files.write(stored(aip, path), bytes);
    }

    /** The packages that lie on disk, registered or not. */
    long objectsOnDisk() throws IOException {
        if (!Files.exists(store.storageRoot())) {
            return 0;
        }
        try (Stream<Path> folders = Files.walk(store.storageRoot(), 2)) {
            return folders.filter(folder -> folder.getFileName().toString().startsWith("urn"))
                    .count();
        }
    }

    DipOrder order(String... codes) {
        return new DipOrder(Stream.of(codes).map(code -> unit(code).id()).toList(), "A. Leser <script>", false);
    }

    /** The text of each file in the DIP, by path. */
    static Map<String, String> dip(Ais ais, DipOrder order) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ais.access().createDip(order).body().writeTo(bytes);
        Map<String, String> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }

    static List<String> content(Map<String, String> dip) {
        return dip.keySet().stream().filter(path -> path.startsWith("content/")).toList();
    }

    @Override
    public void close() {
        archive.close();
    }
}
