package org.tektonik.api.exchange;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tektonik.api.Call;
import org.tektonik.api.Settings;
import org.tektonik.api.aip.PackageTransfer;
import org.tektonik.contract.AisException;
import org.tektonik.contract.export.ArchiveManifest;
import org.tektonik.domain.protection.ClosurePeriods;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.SqlErrors;
import org.tektonik.persistence.exchange.ArchiveRows;
import org.tektonik.persistence.exchange.ArchiveTable;

/** Restores an exported archive into an empty one, in the call's transaction. */
final class ArchiveImport {
    private static final int MAX_MANIFEST_BYTES = 1 << 20;

    private final Call call;
    private final ArchiveRows archive;

    ArchiveImport(Call call) {
        this.call = call;
        archive = new ArchiveRows(call.work());
        if (!call.work().tryLock("archive import")) {
            throw AisException.conflict("Another archive is being imported.");
        }
        archive.firstInUse().ifPresent(table -> {
            throw AisException.conflict(
                    "This archive is not empty: it has entries in %s. Import into a new data directory."
                            .formatted(table.word()));
        });
    }

    ArchiveManifest from(VerifiedZip zip) throws IOException {
        ArchiveManifest manifest = manifest(zip);
        checkPeriods(manifest);
        checkAllKnown(zip, manifest);
        for (ArchiveTable table : ArchiveTable.values()) {
            // An older export lacks the files that later releases added.
            if (manifest.rows().containsKey(table.word())) {
                restore(zip, table, manifest.rowsOf(table.word()));
            }
        }
        new PackageTransfer(call).restore(zip.file());
        return manifest;
    }

    private static ArchiveManifest manifest(VerifiedZip zip) throws IOException {
        try (InputStream in = zip.read(ArchiveManifest.FILE)) {
            JsonNode manifest = Json.mapper().readTree(in.readNBytes(MAX_MANIFEST_BYTES));
            if (!manifest.path("format").asText().equals(ArchiveManifest.FORMAT)) {
                throw AisException.invalid(ArchiveManifest.FILE, "is not that of an exported archive.");
            }
            if (manifest.path("formatVersion").asInt() > ArchiveManifest.FORMAT_VERSION) {
                throw AisException.invalid("formatVersion", "is newer than this release. Update Tektonik.");
            }
            return Json.mapper().treeToValue(manifest, ArchiveManifest.class);
        } catch (JsonProcessingException | CharConversionException e) {
            throw AisException.invalid(ArchiveManifest.FILE, "cannot be read: " + firstLine(e))
                    .causedBy(e);
        }
    }

    /** With shorter defaults, published records would open the moment they arrive. */
    private void checkPeriods(ArchiveManifest manifest) {
        ClosurePeriods own = archive.periods();
        if (own.standard() < manifest.defaultClosureYears()
                || own.personalData() < manifest.personalDataClosureYears()) {
            throw AisException.conflict(
                    "The exported archive had longer closure periods. Start the server with %s=%d and %s=%d."
                            .formatted(
                                    Settings.CLOSURE_YEARS.variable(), manifest.defaultClosureYears(),
                                    Settings.PERSONAL_DATA_YEARS.variable(), manifest.personalDataClosureYears()));
        }
    }

    private static void checkAllKnown(VerifiedZip zip, ArchiveManifest manifest) {
        Set<String> known = Stream.of(ArchiveTable.values())
                .filter(table -> manifest.rows().containsKey(table.word()))
                .map(Layout::fileOf)
                .collect(Collectors.toSet());
        zip.names()
                .filter(name -> name.startsWith("data/") && !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw AisException.invalid(name, "is not in the manifest, or not known to this release.");
                });
    }

    private void restore(VerifiedZip zip, ArchiveTable table, long expected) {
        String file = Layout.fileOf(table);
        try {
            archive.restore(table, rows -> {
                long count = readRows(zip, file, rows);
                if (count != expected) {
                    throw AisException.invalid(
                            "It", "has %d lines, but the manifest says %d.".formatted(count, expected));
                }
            });
        } catch (RuntimeException failure) {
            if (SqlErrors.translate(failure) instanceof AisException refusal) {
                throw AisException.of(refusal.problem().withDetail(file + ": " + refusal.getMessage()))
                        .causedBy(failure);
            }
            throw failure;
        }
    }

    private static long readRows(VerifiedZip zip, String file, Consumer<? super ObjectNode> rows) {
        long count = 0;
        try (InputStream in = zip.read(file);
                JsonParser lines = Json.mapper().createParser(in)) {
            for (JsonToken token = lines.nextToken(); token != null; token = lines.nextToken()) {
                count++;
                if (token != JsonToken.START_OBJECT) {
                    throw AisException.invalid("Line " + count, "is no JSON object.");
                }
                rows.accept(lines.<ObjectNode>readValueAsTree());
            }
            return count;
        } catch (JsonProcessingException | CharConversionException e) {
            throw AisException.invalid("Line " + count, "or the next cannot be read: " + firstLine(e))
                    .causedBy(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String firstLine(IOException e) {
        return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    }
}
