package org.tektonik.bench.generator;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.SplittableRandom;
import org.tektonik.export.xml.XmlOutput;

/**
 * Writes the metadata of a GEVER delivery: positions on two levels, dossiers of very unequal size, and documents that
 * have one file each. Dates run from 1900 to 2020, so that some files are past their closure period and some are not.
 */
public final class DeliveryGenerator {
    private static final int POSITIONS_PER_GROUP = 20;
    private static final int FILES_PER_FOLDER = 1000;

    private final XmlOutput xml;
    private final SplittableRandom random;
    private final GermanText text;
    private final Shares dossiers;
    private final Shares documents;
    private int lastId;
    private int lastFile;

    /** Deals a total out to a number of takers, unevenly and to the last one. */
    private final class Shares {
        private int left;
        private int takers;

        Shares(int total, int takers) {
            this.left = total;
            this.takers = takers;
        }

        int next() {
            double wanted = -Math.log(1 - random.nextDouble()) * left / takers;
            int share = --takers == 0 ? left : (int) Math.min(left, Math.round(wanted));
            left -= share;
            return share;
        }
    }

    private DeliveryGenerator(OutputStream out, int units, long seed) {
        xml = XmlOutput.indented(out);
        random = new SplittableRandom(seed);
        text = new GermanText(seed);
        int dossierCount = units - 1 - positions(units) - files(units);
        dossiers = new Shares(dossierCount, positions(units));
        documents = new Shares(files(units), dossierCount);
    }

    /** The count includes the fonds, and must be at least 100. */
    public static void write(Path file, int units, long seed) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            new DeliveryGenerator(out, units, seed).paket(units, seed);
        }
    }

    public static int files(int units) {
        return units / 10 * 9;
    }

    private static int positions(int units) {
        return Math.max(1, units / 200);
    }

    private void paket(int units, long seed) {
        xml.start("paket")
                .namespace("", "http://bar.admin.ch/arelda/v4")
                .namespace("xsi", "http://www.w3.org/2001/XMLSchema-instance");
        xml.attribute("xsi:type", "paketSIP").attribute("schemaVersion", "4.1").element("paketTyp", "SIP");
        contents(files(units));
        xml.start("ablieferung").attribute("xsi:type", "ablieferungGeverSIP");
        xml.element("ablieferungstyp", "GEVER").element("ablieferndeStelle", "Gemeindekanzlei Musterwil");
        xml.element("ablieferungsnummer", "2020/" + seed);
        xml.start("provenienz")
                .element("aktenbildnerName", "Gemeinderat Musterwil")
                .element("registratur", "Zentralregistratur")
                .end();
        xml.start("ordnungssystem").element("name", "Aktenplan");
        for (int left = positions(units), group = 1; left > 0; left -= POSITIONS_PER_GROUP, group++) {
            position(Integer.toString(group), Math.min(left, POSITIONS_PER_GROUP) - 1);
        }
        xml.finish();
    }

    private void contents(int files) {
        xml.start("inhaltsverzeichnis").start("ordner").element("name", "content");
        byte[] checksum = new byte[32];
        for (int first = 1; first <= files; first += FILES_PER_FOLDER) {
            xml.start("ordner").element("name", "d" + first);
            for (int file = first; file < first + FILES_PER_FOLDER && file <= files; file++) {
                random.nextBytes(checksum);
                xml.start("datei").attribute("id", "f" + file).element("name", "p" + file + ".pdf");
                xml.element("originalName", text.word() + " " + file + ".pdf").element("pruefalgorithmus", "SHA-256");
                xml.element("pruefsumme", HexFormat.of().formatHex(checksum)).end();
            }
            xml.end();
        }
        xml.end().end();
    }

    private void position(String number, int subpositions) {
        start("ordnungssystemposition").element("nummer", number).element("titel", text.title());
        for (int i = 1; i <= subpositions; i++) {
            position(number + "." + i, 0);
        }
        for (int i = 1, count = dossiers.next(); i <= count; i++) {
            dossier(number + "-" + i);
        }
        xml.end();
    }

    private void dossier(String reference) {
        LocalDate from = LocalDate.of(1900, 1, 1).plusDays(random.nextInt(115 * 365));
        int days = 1 + random.nextInt(5 * 365);
        start("dossier").element("titel", text.title());
        xml.element("inhalt", random.nextBoolean() ? text.sentences(1 + random.nextInt(4)) : null);
        xml.element("erscheinungsform", "digital").start("entstehungszeitraum");
        day("von", from);
        day("bis", from.plusDays(days));
        xml.end()
                .element("klassifizierungskategorie", random.nextInt(100) == 0 ? "vertraulich" : "nicht klassifiziert");
        xml.element("datenschutz", Boolean.toString(random.nextInt(10) == 0)).element("aktenzeichen", reference);
        for (int i = 0, count = documents.next(); i < count; i++) {
            start("dokument").element("titel", text.title()).element("autor", text.name());
            xml.element("erscheinungsform", "digital")
                    .element("dokumenttyp", GermanText.VOCABULARY.get(random.nextInt(8)));
            day("registrierdatum", from.plusDays(random.nextInt(days)));
            xml.element("bemerkung", random.nextInt(10) == 0 ? text.sentences(1) : null);
            xml.element("dateiRef", "f" + ++lastFile).end();
        }
        xml.end();
    }

    private XmlOutput start(String unit) {
        return xml.start(unit).attribute("id", "u" + ++lastId);
    }

    private void day(String name, LocalDate day) {
        xml.start(name).element("datum", day.toString()).end();
    }
}
