package org.tektonik.packages.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ocfl.core.validation.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Ids;
import org.tektonik.contract.aip.Aip;
import org.tektonik.contract.aip.AipBuilder;
import org.tektonik.contract.aip.AipEvent;
import org.tektonik.contract.aip.AipFile;
import org.tektonik.contract.aip.AipFileBuilder;
import org.tektonik.contract.aip.HeldFile;

class PackageStoreTest {

    @TempDir
    Path folder;

    private PackageStore store;

    @BeforeEach
    void openStore() {
        store = new PackageStore(folder.resolve("store"));
    }

    @Test
    void anyNameIsStoredAndThePackageIsValidOcfl() throws IOException {
        List<String> paths =
                List.of("content/Zürich #1?.txt", "content/" + "ä".repeat(300) + ".txt", "content/50%:*.txt");
        List<HeldFile> files = install(store.staging(Ids.next()), paths, path -> path);

        for (HeldFile file : files) {
            assertThat(textOf(store, file)).isEqualTo(file.file().path());
        }
        var results = Validator.validateObject(store.folderOf(files.get(0).aip()), true);
        assertThat(results.getErrors()).isEmpty();
        assertThat(results.getWarnings()).isEmpty();
    }

    @Test
    void filesWithTheSameBytesAreStoredOnceAndBothReadBack() throws IOException {
        List<HeldFile> files = install(store.staging(Ids.next()), List.of("content/b", "content/a"), path -> "same");

        assertThat(files.get(1).file().sameAs()).isEqualTo("content/b");
        assertThat(textOf(store, files.get(1))).isEqualTo("same");
    }

    @Test
    void aChangedAShortenedAndAMissingFileAreEachNamed() throws IOException {
        List<HeldFile> files = install(store.staging(Ids.next()), List.of("aa", "bb", "cc", "dd"), path -> path);
        Path content = store.folderOf(files.get(0).aip()).resolve("v1/content");
        Files.writeString(content.resolve("aa"), "ab");
        Files.writeString(content.resolve("bb"), "b");
        Files.delete(content.resolve("cc"));

        assertThat(files.stream().map(file -> store.damageOf(file).orElse("intact")))
                .containsExactly(
                        "does not match its SHA-512 checksum", "has 1 bytes instead of 2", "is missing", "intact");
    }

    @Test
    void clearingRemovesOnlyWhatItsOwnOperationLeftUncommitted() throws IOException {
        UUID id = Ids.next();
        Staging staging = store.staging(id);
        UUID committed = install(staging, List.of("a"), path -> "1").get(0).aip();
        UUID abandoned = install(staging, List.of("a"), path -> "2").get(0).aip();
        UUID another = install(store.staging(Ids.next()), List.of("a"), path -> "3")
                .get(0)
                .aip();
        Files.delete(store.folderOf(abandoned).resolve("inventory.json"));

        store.staging(id).clear(committed::equals);

        assertThat(Stream.of(committed, abandoned, another).filter(store::holds))
                .containsExactly(committed, another);
        assertThat(store.stagings()).hasSize(1).doesNotContain(id);
    }

    @Test
    void aCopyIsAStoreOfItsOwnWithJustThePackagesThatWereNamed() throws IOException {
        HeldFile file = install(store.staging(Ids.next()), List.of("content/ü"), path -> "text")
                .get(0);
        UUID other = install(store.staging(Ids.next()), List.of("a"), path -> "other")
                .get(0)
                .aip();
        PackageStore backup = new PackageStore(folder.resolve("backup"));

        store.copyOut(List.of(file.aip()), (path, stored) -> {
            Files.createDirectories(backup.folder().resolve(path).getParent());
            Files.copy(stored, backup.folder().resolve(path));
        });

        assertThat(textOf(backup, file)).isEqualTo("text");
        assertThat(backup.structuralFaultsOf(file.aip())).isEmpty();
        assertThat(backup.holds(other)).isFalse();
    }

    @Test
    void aFileThatIsCopiedInCannotLeaveItsPackage() throws IOException {
        Staging staging = store.staging(Ids.next());
        UUID aip = Ids.next();
        staging.announce(List.of(aip));

        assertThatThrownBy(() -> staging.copyIn(aip, "../beside", InputStream.nullInputStream()))
                .isInstanceOf(AisException.Invalid.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 512, 1 << 20, (3 << 20) + 7})
    void hashingInBlocksGivesTheChecksumOfTheWhole(int size) throws IOException {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        MessageDigest whole = Fixity.digest("SHA-512");
        whole.update(bytes);
        ByteArrayOutputStream copy = new ByteArrayOutputStream();

        assertThat(Fixity.copy(new ByteArrayInputStream(bytes), size, copy))
                .isEqualTo(new Fixity(size, Fixity.hex(whole)));
        assertThat(copy.toByteArray()).isEqualTo(bytes);
    }

    private static List<HeldFile> install(Staging staging, List<String> paths, UnaryOperator<String> text)
            throws IOException {
        List<StagedFile> files = new ArrayList<>();
        for (String path : paths) {
            byte[] bytes = text.apply(path).getBytes(UTF_8);
            Fixity fixity = Fixity.copy(new ByteArrayInputStream(bytes), bytes.length, OutputStream.nullOutputStream());
            AipFile file = AipFileBuilder.builder()
                    .path(path)
                    .size(fixity.size())
                    .sha512(fixity.sha512())
                    .build();
            files.add(new StagedFile(Files.write(staging.newFile(), bytes), file));
        }
        AipEvent ingest = new AipEvent(
                Ids.next(), AipEvent.Type.INGESTION, Instant.EPOCH, "Taken in.", "Anna Müller", null, null);
        Aip aip = AipBuilder.builder()
                .id(Ids.next())
                .createdAt(Instant.EPOCH)
                .events(List.of(ingest))
                .build();
        staging.announce(List.of(aip.id()));
        List<AipFile> stored = staging.install(aip, files);
        staging.sync();
        return stored.stream().map(file -> new HeldFile(aip.id(), file)).toList();
    }

    private static String textOf(PackageStore store, HeldFile file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        store.read(file, out);
        return out.toString(UTF_8);
    }
}
