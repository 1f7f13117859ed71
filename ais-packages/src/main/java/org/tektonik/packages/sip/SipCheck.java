package org.tektonik.packages.sip;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.aip.AipFile;
import org.tektonik.imports.DataFile;
import org.tektonik.imports.Delivery;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Intake;
import org.tektonik.imports.Place;
import org.tektonik.imports.SourceUnit;
import org.tektonik.imports.source.Source;
import org.tektonik.imports.source.SourceFile;
import org.tektonik.packages.store.DiskNames;
import org.tektonik.packages.store.StagedFile;
import org.tektonik.packages.store.Staging;

/** Checks one SIP while its metadata is read. Given a staging, it keeps each file that it has checked. */
public final class SipCheck {

    private static final String HEADER = "header/";
    private static final String CONTENT = "content/";

    private final Source source;
    private final FileCheck files;
    private final DateCheck dates;
    private final @Nullable Staging staging;
    private final Set<String> listed = new HashSet<>();
    private final Map<String, StagedFile> staged = new LinkedHashMap<>();
    private boolean contentsEnded;

    public SipCheck(Source source, SipPolicy policy, Findings findings, @Nullable Staging staging) {
        this.source = source;
        this.files = new FileCheck(policy, findings);
        this.dates = new DateCheck(files);
        this.staging = staging;
    }

    /** The path by which a listed file is known, however the metadata encodes its accents. */
    public static String pathOf(DataFile file) {
        return SourceFile.normalize(file.path());
    }

    /** The files that were kept, by path and in the order of the table of contents. */
    public Map<String, StagedFile> staged() {
        return staged;
    }

    /** Checks what the reader finds, and then passes it on. */
    public Intake before(Intake next) {
        return new Intake.Relay(next) {
            @Override
            public void listedFile(DataFile file) {
                check(file);
                super.listedFile(file);
            }

            @Override
            public void delivery(Delivery delivery) {
                endContents();
                super.delivery(delivery);
            }

            @Override
            public void unit(SourceUnit unit) {
                endContents();
                dates.unit(unit);
                super.unit(unit);
            }
        };
    }

    private void check(DataFile file) {
        String path = pathOf(file);
        Place listing = new Place(Source.SIP_METADATA, file.line(), "datei");
        if (!DiskNames.canHold(path) || !(path.startsWith(HEADER) || path.startsWith(CONTENT))) {
            files.report(
                    SipRule.SIP_STRUCTURE,
                    listing,
                    path + " is no plain path of bearable length in header or content.");
            listed.add(path);
        } else if (!path.equals(Source.SIP_METADATA)) {
            // The metadata may list itself, but cannot hold its own checksum.
            if (!listed.add(path)) {
                files.report(SipRule.FILE_LISTED_TWICE, listing, path + " is listed twice.");
            }
            source.find(path)
                    .ifPresentOrElse(
                            found -> receive(found, promiseOf(file, listing), file.originalName()),
                            () -> files.report(
                                    SipRule.FILE_MISSING,
                                    path,
                                    "The file is listed in line %d, but is not there.".formatted(file.line())));
        }
    }

    private FileCheck.@Nullable Promise promiseOf(DataFile file, Place listing) {
        if (file.checksumAlgorithm() == null || file.checksum() == null) {
            files.report(
                    SipRule.CHECKSUM_ABSENT, listing, file.path() + " has no checksum, so a change would not show.");
            return null;
        }
        Optional<FileCheck.Promise> promise = FileCheck.Promise.of(file.checksumAlgorithm(), file.checksum());
        if (promise.isEmpty()) {
            files.report(
                    SipRule.CHECKSUM_ALGORITHM,
                    listing,
                    "%s has a checksum in %s. Use MD5, SHA-1, SHA-256 or SHA-512."
                            .formatted(file.path(), file.checksumAlgorithm()));
        }
        return promise.orElse(null);
    }

    private void receive(SourceFile file, FileCheck.@Nullable Promise promise, @Nullable String originalName) {
        boolean content = file.path().startsWith(CONTENT);
        try {
            // A SIP that is refused anyway is only read, to report the rest of its faults.
            Path copy = staging == null || files.findings().hasErrors() ? null : staging.newFile();
            Optional<AipFile> read =
                    files.read(file, content ? AipFile.Kind.ORIGINAL : AipFile.Kind.DELIVERED_METADATA, promise, copy);
            if (copy != null && read.isPresent()) {
                staged.putIfAbsent(
                        file.path(),
                        new StagedFile(
                                copy,
                                read.get().toBuilder()
                                        .originalName(originalName)
                                        .build()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void endContents() {
        if (contentsEnded) {
            return;
        }
        contentsEnded = true;
        source.forEachFile(file -> {
            if (file.path().equals(Source.SIP_METADATA)) {
                receive(file, null, null);
            } else if (!listed.contains(file.path())) {
                reportUnlisted(file.path());
            }
        });
        listed.clear();
    }

    private void reportUnlisted(String path) {
        if (FileCheck.isClutter(path)) {
            files.report(SipRule.CLUTTER, path, "An operating system left this file here. It is not kept.");
        } else {
            files.report(SipRule.FILE_UNLISTED, path, "The metadata does not list this file. Remove it, or list it.");
        }
    }
}
