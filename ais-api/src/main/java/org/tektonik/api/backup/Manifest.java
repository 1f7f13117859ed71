package org.tektonik.api.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.tektonik.api.Installation;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.Values;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.backup.Layout;

/**
 * Says what a backup holds. It is written last, so a backup without it is incomplete.
 *
 * @param settings those that decide what is public, so that a restored archive shows no more than its source did
 * @param faults a line for each package that the store had lost, or that was damaged there
 * @param files the SHA-256 of every other file, by its path in the backup
 */
public record Manifest(
        String release,
        Instant createdAt,
        Layout database,
        Map<String, String> settings,
        List<String> faults,
        Map<String, String> files) {
    static final String FILE = "manifest.json";
    static final String PACKAGES = "packages";

    public Manifest {
        Values.required("release", release);
        Values.required("database", database);
        Values.required("settings", settings);
        faults = Values.list("faults", faults);
        Values.required("files", files);
    }

    /** The manifest of the backup in that folder, once every file has been found to be as it says. */
    public static Manifest verified(Path backup) throws IOException {
        Manifest manifest = read(backup);
        for (Layout.Table table : manifest.database.tables()) {
            if (!manifest.files.containsKey(fileOf(table))) {
                throw damaged(backup, fileOf(table) + " is not listed");
            }
        }
        for (Map.Entry<String, String> listed : manifest.files.entrySet()) {
            Path file = inside(backup, listed.getKey());
            if (!Files.isRegularFile(file)) {
                throw damaged(backup, listed.getKey() + " is missing");
            }
            try (InputStream in = Files.newInputStream(file)) {
                if (!DigestUtils.sha256Hex(in).equals(listed.getValue())) {
                    throw damaged(backup, listed.getKey() + " has changed");
                }
            }
        }
        return manifest;
    }

    private static Manifest read(Path backup) throws IOException {
        if (!Files.isRegularFile(backup.resolve(FILE))) {
            throw AisException.of(
                    ProblemType.INVALID_INPUT, backup + " has no " + FILE + ", so it is no complete backup.");
        }
        try {
            var json = Json.mapper().readTree(backup.resolve(FILE).toFile());
            Installation.refuseNewer(json.path("release").asText(), backup);
            if (!json.isObject()) {
                throw damaged(backup, FILE + " is no JSON object");
            }
            return Json.mapper().treeToValue(json, Manifest.class);
        } catch (JsonProcessingException e) {
            throw damaged(backup, FILE + " cannot be read").causedBy(e);
        }
    }

    static String fileOf(Layout.Table table) {
        return "database/" + table.name() + ".copy";
    }

    /** Refuses a name that leads out of the folder. */
    static Path inside(Path folder, String name) {
        if (name.startsWith("/") || ("/" + name + "/").contains("/../")) {
            throw damaged(folder, name + " lies outside it");
        }
        return folder.resolve(name);
    }

    private static AisException damaged(Path backup, String how) {
        return AisException.of(ProblemType.INVALID_INPUT, "The backup in " + backup + " is damaged: " + how + ".");
    }
}
