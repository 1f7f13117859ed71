package org.tektonik.tests.harness;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.SplittableRandom;

/** Writes a whole SIP as a folder: dossiers of 1950 with up to ten documents, each with one file of seeded bytes. */
public final class SipGenerator {

    /** What most real SIPs have. */
    public static final String ALGORITHM = "MD5";

    private static final int DOCUMENTS_PER_DOSSIER = 10;
    private static final byte[] SIGNATURE = "%PDF-1.4\n".getBytes(StandardCharsets.US_ASCII);

    private SipGenerator() {}

    /** The files are {@code content/dN/pN.pdf}, counted from 0. Only their first line is that of a PDF. */
    public static Path write(Path sip, int files, long bytesEach, long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Files.createDirectories(sip.resolve("header"));
        try (Writer xml = Files.newBufferedWriter(sip.resolve("header/metadata.xml"))) {
            xml.write("""
                    <paket xmlns="http://bar.admin.ch/arelda/v4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                     xsi:type="paketSIP" schemaVersion="4.1">
                    <paketTyp>SIP</paketTyp><inhaltsverzeichnis><ordner><name>content</name>
                    """);
            for (int first = 0; first < files; first += DOCUMENTS_PER_DOSSIER) {
                Path folder = Files.createDirectories(sip.resolve("content/d" + first / DOCUMENTS_PER_DOSSIER));
                xml.write("<ordner><name>" + folder.getFileName() + "</name>\n");
                for (int file = first; file < Math.min(files, first + DOCUMENTS_PER_DOSSIER); file++) {
                    xml.write("""
                            <datei id="f%1$d"><name>p%1$d.pdf</name><originalName>Beschlüsse %1$d.pdf</originalName>
                            <pruefalgorithmus>%2$s</pruefalgorithmus><pruefsumme>%3$s</pruefsumme></datei>
                            """.formatted(
                                    file, ALGORITHM, fill(folder.resolve("p" + file + ".pdf"), bytesEach, random)));
                }
                xml.write("</ordner>\n");
            }
            xml.write("</ordner></inhaltsverzeichnis>\n");
            delivery(xml, files, seed);
        }
        return sip;
    }

    private static void delivery(Writer xml, int files, long seed) throws IOException {
        xml.write("""
                <ablieferung xsi:type="ablieferungGeverSIP"><ablieferungstyp>GEVER</ablieferungstyp>
                <ablieferndeStelle>Gemeindekanzlei Musterwil</ablieferndeStelle><ablieferungsnummer>1999/%d</ablieferungsnummer>
                <provenienz><aktenbildnerName>Baukommission Musterwil</aktenbildnerName></provenienz>
                <ordnungssystem><name>Aktenplan</name><ordnungssystemposition id="p"><nummer>1</nummer><titel>Bauten</titel>
                """.formatted(seed));
        for (int first = 0; first < files; first += DOCUMENTS_PER_DOSSIER) {
            xml.write("""
                    <dossier id="d%1$d"><titel>Baugesuch %1$d</titel>
                    <entstehungszeitraum><von><datum>1950</datum></von><bis><datum>1950</datum></bis></entstehungszeitraum>
                    <aktenzeichen>1-%1$d</aktenzeichen>
                    """.formatted(first / DOCUMENTS_PER_DOSSIER));
            for (int file = first; file < Math.min(files, first + DOCUMENTS_PER_DOSSIER); file++) {
                xml.write("""
                        <dokument id="k%1$d"><titel>Beschluss %1$d</titel><erscheinungsform>digital</erscheinungsform>
                        <dateiRef>f%1$d</dateiRef></dokument>
                        """.formatted(file));
            }
            xml.write("</dossier>\n");
        }
        xml.write("</ordnungssystemposition></ordnungssystem></ablieferung></paket>\n");
    }

    /** Gives the checksum. */
    private static String fill(Path file, long size, SplittableRandom random) throws IOException {
        MessageDigest digest = digest();
        byte[] block = new byte[(int) Math.min(size, 1 << 20)];
        try (OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
            out.write(SIGNATURE);
            for (long left = size - SIGNATURE.length; left > 0; left -= block.length) {
                random.nextBytes(block);
                out.write(block, 0, (int) Math.min(left, block.length));
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance(ALGORITHM);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has " + ALGORITHM, e);
        }
    }
}
