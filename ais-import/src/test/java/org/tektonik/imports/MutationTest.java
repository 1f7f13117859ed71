package org.tektonik.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tektonik.contract.AisException;
import org.tektonik.export.ExportFormat;
import org.tektonik.export.Subtree;
import org.tektonik.imports.source.Source;

/** Damages good files at random. Whatever comes of it must be read or refused, and never crash. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 300);
    private static final List<String> PIECES = List.of(
            "",
            "\"",
            ";",
            "\n",
            "<",
            "/",
            "-",
            "0",
            "9999999999",
            "1e99",
            "(",
            "[{",
            "[\"",
            "\0",
            "&#1;",
            "|",
            "..",
            "ca. ",
            "'",
            "ü",
            " ");

    @TempDir
    Path folder;

    @Test
    void aDamagedDeliveryIsReadOrRefused() throws IOException {
        byte[] delivery = delivery();
        mutate(random -> damaged(delivery, random));
    }

    @Test
    void aDamagedListIsReadOrRefused() throws IOException {
        byte[] list = """
                Nr;Parent;Signatur;Titel;Stufe;von;bis;Datum;Umfang;lfm;Schutzfrist;gesperrt bis;Schachtel;Barcode;Sonst
                1;;A;Bauamt;Bestand;1900;1999;19. Jh.;2 Ordner, 1 Plan;0,5;30 Jahre;31.12.2050;1;0012;x
                2;1;A 1;"Steg";3;;;3.-5.4.1950, Mai 1951;1'200 kB;;;;;;""".getBytes(UTF_8);
        byte[] export = export("csv");
        mutate(random -> damaged(random.nextBoolean() ? list : export, random));
    }

    @Test
    void aDamagedWorkbookIsReadOrRefused() throws IOException {
        byte[] workbook = export("xlsx");
        mutate(random -> random.nextInt(4) == 0 ? damaged(workbook, random) : withDamagedParts(workbook, random));
    }

    @FunctionalInterface
    private interface Mutant {
        byte[] of(Random random) throws IOException;
    }

    private void mutate(Mutant mutant) throws IOException {
        Set<Boolean> outcomes = new HashSet<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Path file = Files.write(folder.resolve("mutant"), mutant.of(new Random(seed * 7919L)));
            try (Source source = Source.open(file)) {
                Reading.of(source).units().forEach(unit -> {});
                outcomes.add(true);
            } catch (AisException refused) {
                assertThat(refused.problem().findings())
                        .as("seed %d: %s", seed, refused)
                        .isNotEmpty();
                outcomes.add(false);
            } catch (RuntimeException crash) {
                throw new AssertionError("seed " + seed, crash);
            }
        }
        assertThat(outcomes).contains(true, false);
    }

    private static byte[] damaged(byte[] good, Random random) {
        StringBuilder text = new StringBuilder(new String(good, ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            int from = random.nextInt(text.length());
            String piece = random.nextInt(5) == 0
                    ? text.substring(from, Math.min(text.length(), from + random.nextInt(60)))
                    : PIECES.get(random.nextInt(PIECES.size()));
            text.replace(at, at + random.nextInt(4), piece);
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private static byte[] withDamagedParts(byte[] zip, Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(random.nextInt(4) == 0 ? damaged(in.readAllBytes(), random) : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    private byte[] export(String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Source source = Source.open(Files.write(folder.resolve("delivery"), delivery()))) {
            ExportFormat.named(format).write(Subtree.of(Reading.of(source).units()), out);
        }
        return out.toByteArray();
    }

    private static byte[] delivery() throws IOException {
        try (InputStream in = MutationTest.class.getResourceAsStream("/ech0160/gemeinde.xml")) {
            return in.readAllBytes();
        }
    }
}
