package org.tektonik.imports.ech0160;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Property;
import org.tektonik.imports.DataFile;
import org.tektonik.imports.Findings;

/**
 * The files of one unit. As in eCH-0257, their names, versions and representations go to {@code arrangement}, one line
 * a file. Their ids, checksums and further properties go to {@code metadataWrapper}.
 */
final class UnitFiles {
    /** Past this, the lines would swamp the description, and they stay with each file's properties. */
    private static final int MAX_ARRANGEMENT_CHARS = 100_000;

    private static final int MAX_ORPHANS = 1000;

    private final TableOfContents contents;
    private final Findings findings;
    private final List<DataFile> dataFiles = new ArrayList<>();
    private final List<Property> properties = new ArrayList<>();
    private final StringJoiner arrangement = new StringJoiner("\n");

    UnitFiles(TableOfContents contents, Findings findings) {
        this.contents = contents;
        this.findings = findings;
    }

    void add(Element dateiRef) {
        for (String id : TableOfContents.ids(dateiRef.text())) {
            TableOfContents.Entry entry = contents.find(id).orElseThrow();
            String line = line(entry, dateiRef.attributes());
            boolean fits = arrangement.length() + line.length() < MAX_ARRANGEMENT_CHARS;
            if (fits) {
                arrangement.add(line);
            }
            dataFiles.add(entry.file());
            properties.add(property(entry, fits ? null : line));
        }
    }

    void addAttachment(Element anhang) {
        anhang.child("dateiRef").ifPresent(this::add);
        properties.add(new Property(anhang.name(), null, new Fields(anhang).rest()));
    }

    /** Files that belong to no unit are named on the fonds, so that they are not forgotten. */
    void addOrphans() {
        int most = properties.size() + MAX_ORPHANS;
        contents.forEachOrphan(entry -> {
            findings.warning(
                    "unreferenced-file",
                    entry.datei().place(),
                    "No unit refers to " + entry.file().path() + ".");
            if (properties.size() < most) {
                properties.add(property(entry, line(entry, Map.of())));
            }
        });
    }

    List<DataFile> dataFiles() {
        return dataFiles;
    }

    List<Property> properties() {
        return properties;
    }

    String arrangement() {
        return arrangement.toString();
    }

    private String line(TableOfContents.Entry entry, Map<String, String> reference) {
        StringJoiner details = new StringJoiner("; ", " (", ")").setEmptyValue("");
        if (!entry.originalPath().equals(entry.file().path())) {
            details.add("originalName: " + inContent(entry.originalPath()));
        }
        reference.forEach((name, value) -> details.add(name + ": "
                + (name.equals("repraesentation") || name.equals("information") ? withPaths(value) : value)));
        return inContent(entry.file().path()) + details;
    }

    /** These attributes hold free text or ids. A file's id gives way to its path. */
    private String withPaths(String value) {
        return TableOfContents.ids(value).stream()
                .map(word -> contents.find(word)
                        .map(other -> inContent(other.file().path()))
                        .orElse(word))
                .collect(Collectors.joining(" "));
    }

    private static String inContent(String path) {
        return path.startsWith("content/") ? path.substring("content".length()) : path;
    }

    private static Property property(TableOfContents.Entry entry, @Nullable String line) {
        Fields datei = new Fields(entry.datei());
        datei.takeAll("name");
        datei.takeAll("originalName");
        return new Property("datei", line == null ? inContent(entry.file().path()) : line, datei.rest());
    }
}
