package org.tektonik.api.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.tektonik.api.Call;
import org.tektonik.api.aip.PackageTransfer;
import org.tektonik.contract.export.ArchiveManifest;
import org.tektonik.contract.export.PackageTravel;
import org.tektonik.domain.protection.ClosurePeriods;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.exchange.ArchiveRows;
import org.tektonik.persistence.exchange.ArchiveTable;

/** Writes the whole archive from the call's snapshot. Stored packages never change, so they need none. */
record ArchiveExport(Call call, PackageTravel travel) {
    void writeTo(OutputStream out) throws IOException {
        ArchiveRows archive = new ArchiveRows(call.work());
        try (ChecksummedZip zip = new ChecksummedZip(out)) {
            zip.add(Layout.README, ArchiveExport::writeReadme);
            Map<String, Long> rows = new LinkedHashMap<>();
            for (ArchiveTable table : ArchiveTable.values()) {
                zip.add(Layout.fileOf(table), file -> rows.put(table.word(), writeRows(archive, table, file)));
            }
            new PackageTransfer(call).export(travel == PackageTravel.INCLUDED, zip::addAsItIs);
            ClosurePeriods periods = archive.periods();
            ArchiveManifest manifest = new ArchiveManifest(
                    ArchiveManifest.FORMAT,
                    ArchiveManifest.FORMAT_VERSION,
                    call.clock().instant(),
                    periods.standard(),
                    periods.personalData(),
                    travel,
                    rows);
            zip.add(
                    ArchiveManifest.FILE,
                    file -> file.write(
                            Json.mapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest)));
            zip.finish();
        }
    }

    private static void writeReadme(OutputStream file) throws IOException {
        try (InputStream readme = Objects.requireNonNull(ArchiveExport.class.getResourceAsStream(Layout.README))) {
            readme.transferTo(file);
        }
    }

    private static long writeRows(ArchiveRows archive, ArchiveTable table, OutputStream file) {
        AtomicLong count = new AtomicLong();
        archive.read(table, line -> {
            try {
                file.write(line.getBytes(StandardCharsets.UTF_8));
                file.write('\n');
                count.incrementAndGet();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return count.get();
    }
}
