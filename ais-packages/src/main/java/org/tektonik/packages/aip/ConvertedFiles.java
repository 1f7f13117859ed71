package org.tektonik.packages.aip;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tektonik.contract.aip.AipFile;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;
import org.tektonik.imports.source.Source;
import org.tektonik.imports.source.SourceFile;
import org.tektonik.packages.sip.FileCheck;
import org.tektonik.packages.store.DiskNames;
import org.tektonik.packages.store.StagedFile;

/**
 * Finds for each converted file the one it replaces. For {@code content/d1/a.doc} it is named {@code d1/a.pdf} or
 * {@code d1/a.doc.pdf}, with or without {@code content/}; the folders may be left out where the name is enough.
 */
final class ConvertedFiles {

    private static final Pattern AREA = Pattern.compile("^(" + Layout.CONTENT + "|" + Layout.MIGRATED + "\\d+/)");
    private static final Pattern EXTENSION = Pattern.compile("(?<=[^/])\\.[^./]*$");

    private final ListMultimap<String, AipFile> byName = LinkedListMultimap.create();
    private final ListMultimap<String, AipFile> byStem = LinkedListMultimap.create();
    private final Custody custody;
    private final Findings findings;

    ConvertedFiles(List<AipFile> stored, Custody custody, Findings findings) {
        this.custody = custody;
        this.findings = findings;
        for (AipFile file : stored) {
            if (file.kind().isContent() && !file.replaced()) {
                // The slash tells a whole path from a bare name.
                for (String name : List.of("/" + withoutArea(file.path()), file.name())) {
                    byName.put(name, file);
                    byStem.put(stem(name), file);
                }
            }
        }
    }

    /** Checks and stages the files, by the path of the file that each replaces. */
    Map<String, StagedFile> stage(Source source, int generation, UUID event) throws IOException {
        List<SourceFile> supplied = new ArrayList<>();
        source.forEachFile(supplied::add);
        supplied.removeIf(file -> FileCheck.isClutter(file.path()));
        if (supplied.isEmpty()) {
            throw findings.fatal("migration-empty", Place.of(source.name()), "It holds no converted file.");
        }
        FileCheck check = new FileCheck(custody.policy(), findings);
        Map<String, StagedFile> staged = new HashMap<>();
        for (SourceFile file : supplied) {
            Optional<AipFile> replaced = replacedBy(file);
            if (replaced.isEmpty()) {
                continue;
            }
            Path copy = custody.staging().newFile();
            AipFile old = replaced.get();
            Optional<StagedFile> read = check.read(file, AipFile.Kind.MIGRATED, copy)
                    .map(converted -> new StagedFile(copy, successor(old, converted, generation, event)));
            if (read.isPresent() && staged.put(old.path(), read.get()) != null) {
                findings.error(
                        "migration-ambiguous",
                        Place.of(file.path()),
                        "Another file already replaces " + old.path() + ".");
            }
        }
        findings.refuseIfErrors();
        return staged;
    }

    private Optional<AipFile> replacedBy(SourceFile file) {
        String path = withoutArea(file.path());
        List<AipFile> candidates = Stream.of("/" + path, path)
                .flatMap(name -> Stream.of(byName.get(name), byName.get(stem(name)), byStem.get(stem(name))))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (candidates.isEmpty() || !DiskNames.canHold(path)) {
            findings.error(
                    "migration-unmatched",
                    Place.of(file.path()),
                    "No current file of the package has this name. Name it like the one it replaces, but for the extension.");
        } else if (candidates.size() > 1) {
            findings.error(
                    "migration-ambiguous",
                    Place.of(file.path()),
                    "It could replace %s or %s. Give it that whole path, with the new extension added."
                            .formatted(
                                    candidates.get(0).path(), candidates.get(1).path()));
        } else {
            return Optional.of(candidates.get(0));
        }
        return Optional.empty();
    }

    private static AipFile successor(AipFile old, AipFile converted, int generation, UUID event) {
        String folder = withoutArea(
                old.path().substring(0, old.path().length() - old.name().length()));
        String extension = converted.name().substring(stem(converted.name()).length());
        return converted.toBuilder()
                .path(Layout.MIGRATED + generation + "/" + folder + converted.name())
                .originalName(stem(Objects.requireNonNullElse(old.originalName(), old.name())) + extension)
                .derivedFrom(old.path())
                .migration(event)
                .units(old.units())
                .build();
    }

    private static String withoutArea(String path) {
        return AREA.matcher(path).replaceFirst("");
    }

    private static String stem(String path) {
        return EXTENSION.matcher(path).replaceFirst("");
    }
}
