package org.tektonik.api.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.tektonik.api.Installation;
import org.tektonik.api.Settings;
import org.tektonik.api.aip.Packages;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Download;
import org.tektonik.packages.DownloadedZip;
import org.tektonik.packages.store.Disk;
import org.tektonik.persistence.backup.Reload;

/** A backup as plain files. Its packages can be read without this software. */
public record BackupFolder(Path folder) {
    /** Unpacks a backup into this folder while it arrives, and checks it. A failure leaves the folder empty. */
    public Manifest receive(Download backup) throws IOException {
        requireEmpty(folder, Set.of());
        Installation.create(folder);
        try {
            DownloadedZip.unpack(backup, (name, content) -> store(content, Manifest.inside(folder, name)));
            Disk.syncAll(List.of(folder));
            return Manifest.verified(folder);
        } catch (IOException | RuntimeException e) {
            empty(folder, Set.of());
            throw e;
        }
    }

    /** Checks the whole backup first. The data directory may hold {@code ais.properties}, and nothing else. */
    public Manifest restore(Settings settings) throws IOException {
        Path data = settings.dataDirectory();
        Set<String> bystanders = Set.of(Settings.FILE, "lost+found");
        requireEmpty(data, bystanders);
        Path packages = Packages.storeOf(settings).folder();
        requireEmpty(packages, bystanders);
        Manifest manifest = Manifest.verified(folder);
        Installation installation = Installation.open(settings);
        try (installation) {
            Path unfinished = Files.createFile(data.resolve(Installation.UNFINISHED_RESTORE));
            for (String name : manifest.files().keySet()) {
                if (name.startsWith(Manifest.PACKAGES + "/")) {
                    try (InputStream content = Files.newInputStream(folder.resolve(name))) {
                        store(content, Manifest.inside(packages, name.substring(Manifest.PACKAGES.length() + 1)));
                    }
                }
            }
            if (Files.isDirectory(packages)) {
                Disk.syncAll(others(packages, bystanders));
            }
            Reload.into(
                    installation.database(),
                    manifest.database(),
                    table -> Files.newInputStream(folder.resolve(Manifest.fileOf(table))));
            carrySettings(manifest, settings);
            Files.delete(unfinished);
        } catch (IOException | RuntimeException e) {
            if (Files.isDirectory(packages)) {
                empty(packages, bystanders);
            }
            empty(data, bystanders);
            throw e;
        }
        return manifest;
    }

    private static void carrySettings(Manifest manifest, Settings settings) throws IOException {
        for (Map.Entry<String, String> here : BackupCalls.protecting(settings).entrySet()) {
            String there = manifest.settings().getOrDefault(here.getKey(), here.getValue());
            if (!there.equals(here.getValue())) {
                Files.writeString(
                        settings.dataDirectory().resolve(Settings.FILE),
                        "\n# As in the archive that was backed up.\nais.%s=%d\n"
                                .formatted(here.getKey(), Integer.parseInt(there)),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            }
        }
    }

    private static void store(InputStream content, Path file) throws IOException {
        PathUtils.createParentDirectories(file);
        Files.copy(content, file);
    }

    private static void requireEmpty(Path directory, Set<String> tolerated) throws IOException {
        if (Files.exists(directory)
                && !(Files.isDirectory(directory)
                        && others(directory, tolerated).isEmpty())) {
            throw AisException.conflict(
                    directory + " is not an empty folder, and nothing is overwritten. Name a new one.");
        }
    }

    private static void empty(Path directory, Set<String> tolerated) throws IOException {
        for (Path file : others(directory, tolerated)) {
            PathUtils.delete(file);
        }
    }

    private static List<Path> others(Path directory, Set<String> tolerated) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> !tolerated.contains(String.valueOf(file.getFileName())))
                    .toList();
        }
    }
}
