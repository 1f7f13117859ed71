package org.tektonik.api.backup;

import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jboss.logging.Logger;
import org.tektonik.api.Call;
import org.tektonik.api.Installation;
import org.tektonik.api.Setting;
import org.tektonik.api.Settings;
import org.tektonik.api.aip.PackageBackup;
import org.tektonik.contract.Download;
import org.tektonik.contract.backup.BackingUp;
import org.tektonik.packages.BulkZip;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.backup.Dump;
import org.tektonik.persistence.backup.Layout;

/** Writes a backup as a zip: the tables of one snapshot, then the stored packages, then the manifest. */
public record BackupCalls(Call call) implements BackingUp {
    private static final Logger LOG = Logger.getLogger(BackupCalls.class);
    private static final List<Setting<?>> PROTECTING = List.of(Settings.CLOSURE_YEARS, Settings.PERSONAL_DATA_YEARS);

    @Override
    public Download streamBackup() {
        return new Download("tektonik-" + LocalDate.now(call.clock()) + ".zip", "application/zip", this::write);
    }

    /** The values of the settings that a backup carries, by name. */
    static Map<String, String> protecting(Settings settings) {
        return PROTECTING.stream()
                .collect(Collectors.toMap(
                        Setting::name, setting -> settings.get(setting).toString()));
    }

    /** The zip is finished only on success, so that no tool takes a part for the whole. */
    private void write(OutputStream out) throws IOException {
        ZipOutputStream zip = new BulkZip(out);
        zip.setLevel(Deflater.NO_COMPRESSION);
        Instant now = call.clock().instant();
        Dump dump = new Dump(call.work());
        Layout layout = dump.layout();
        Map<String, String> files = new TreeMap<>();
        for (Layout.Table table : layout.tables()) {
            files.put(Manifest.fileOf(table), add(zip, Manifest.fileOf(table), rows -> dump.write(table, rows)));
        }
        List<String> faults = PackageBackup.write(call, (path, content) -> {
            String name = Manifest.PACKAGES + "/" + path;
            files.put(name, add(zip, name, content));
        });
        faults.forEach(fault -> LOG.errorf("A backup is not whole. %s", fault));
        zip.putNextEntry(new ZipEntry(Manifest.FILE));
        Json.mapper()
                .writerWithDefaultPrettyPrinter()
                .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .writeValue(
                        zip,
                        new Manifest(Installation.RELEASE, now, layout, protecting(call.settings()), faults, files));
        zip.finish();
        zip.flush();
    }

    private static String add(ZipOutputStream zip, String name, Download.Body content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        DigestOutputStream digesting = new DigestOutputStream(zip, DigestUtils.getSha256Digest());
        OutputStream buffered = new BufferedOutputStream(digesting);
        content.writeTo(buffered);
        buffered.flush();
        return HexFormat.of().formatHex(digesting.getMessageDigest().digest());
    }
}
