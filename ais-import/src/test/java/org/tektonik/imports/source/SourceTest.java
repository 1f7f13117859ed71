package org.tektonik.imports.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.AisException;

class SourceTest {
    private static final String DECOMPOSED = Normalizer.normalize("content/Zürich.txt", Normalizer.Form.NFD);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "SIP_1/", "./", "outer\\SIP_1\\"})
    void findsAZippedSipUnderAnyTopFolderAndSpelling(String top) throws IOException {
        try (Source source = Source.open(zip(UTF_8, 1, top + Source.SIP_METADATA, top + DECOMPOSED))) {
            assertThat(source.isSip()).isTrue();
            assertThat(source.find("content/Zürich.txt")).map(SourceFile::path).hasValue("content/Zürich.txt");
        }
    }

    @Test
    void readsNamesThatWindowsWrote() throws IOException {
        try (Source source = Source.open(zip(Charset.forName("IBM437"), 1, "Zürich.txt"))) {
            assertThat(source.document()).map(SourceFile::path).hasValue("Zürich.txt");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../evil", "/etc/evil", "a/../../evil", "..\\evil", "C:\\evil"})
    void refusesAZipThatEscapesItsFolder(String name) {
        assertThatThrownBy(() -> Source.open(zip(UTF_8, 1, Source.SIP_METADATA, name)))
                .hasMessageContainingAll(name, "escapes");
    }

    @Test
    void refusesAZipThatExpandsPastTheLimit() {
        assertThatThrownBy(() -> Source.open(zip(UTF_8, 65 << 20, "zeros"))).isInstanceOf(AisException.PastLimit.class);
    }

    @Test
    void refusesAZipThatIsCutOff() throws IOException {
        Path zip = zip(UTF_8, 1000, "a");
        Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 50));

        assertThatThrownBy(() -> Source.open(zip)).hasMessageContaining("cut off");
    }

    @Test
    void followsNoLinkOutOfAFolder() throws IOException {
        Path sip = Files.createDirectories(folder.resolve("sip"));
        Files.createSymbolicLink(sip.resolve("link"), Files.writeString(folder.resolve("outside"), "x"));

        try (Source source = Source.open(sip)) {
            assertThat(source.find("../outside")).isEmpty();
            assertThatThrownBy(() -> source.find("link")).hasMessageContaining("path-escapes");
        }
    }

    private Path zip(Charset names, int size, String... entries) throws IOException {
        Path zip = folder.resolve("test.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), names)) {
            for (String entry : entries) {
                out.putNextEntry(new ZipEntry(entry));
                out.write(new byte[size]);
            }
        }
        return zip;
    }
}
