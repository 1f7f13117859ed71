package org.tektonik.imports.ech0160;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tektonik.imports.DataFile;
import org.tektonik.imports.Findings;
import org.tektonik.imports.source.SourceFile;
import org.tektonik.imports.spill.Packet;
import org.tektonik.imports.spill.SpilledIndex;
import org.tektonik.imports.spill.SpilledTree;

/** The {@code inhaltsverzeichnis}: every file of the package, by its id. */
final class TableOfContents implements AutoCloseable {
    private static final int MAX_PATH = 4096;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** A listed file, with its original path and the element that lists it. */
    record Entry(DataFile file, String originalPath, Element datei) {}

    private final SpilledTree entries = new SpilledTree();
    private final SpilledIndex byId = new SpilledIndex();
    private final String metadata;
    private final Findings findings;

    TableOfContents(String metadata, Findings findings) {
        this.metadata = metadata;
        this.findings = findings;
    }

    /** Each folder is given by its children, of which the name comes first. */
    Optional<DataFile> add(Element datei, Collection<List<Element>> folders) {
        StringJoiner path = new StringJoiner("/");
        StringJoiner originalPath = new StringJoiner("/");
        boolean named = true;
        for (List<Element> folder : folders) {
            named &= addNames(folder, path, originalPath);
        }
        named &= addNames(datei.children(), path, originalPath);
        if (Math.max(path.length(), originalPath.length()) > MAX_PATH) {
            throw findings.fatal(
                    "too-long", datei.place(), "The file's path is longer than " + MAX_PATH + " characters.");
        }
        long node = entries.add();
        entries.setContent(node, datei.pack(new Packet().add(path.toString()).add(originalPath.toString())));
        String id = datei.attributes().getOrDefault("id", "");
        if (byId.put(id, node) != 0 && !id.isEmpty()) {
            findings.error("duplicate-id", datei.place(), "Two files have the id " + id + ".");
        } else if (!named) {
            findings.error(
                    "missing-name", datei.place(), "The file, or a folder around it, has no name before its content.");
        } else if (SourceFile.escapes(path.toString())) {
            findings.error("path-escapes", datei.place(), "The path " + path + " escapes the package.");
        } else {
            return Optional.of(dataFile(path.toString(), datei));
        }
        return Optional.empty();
    }

    private static boolean addNames(List<Element> children, StringJoiner path, StringJoiner originalPath) {
        String name = "";
        String original = "";
        for (Element child : children) {
            name = child.name().equals("name") ? child.text() : name;
            original = child.name().equals("originalName") ? child.text() : original;
        }
        path.add(name);
        originalPath.add(original.isEmpty() ? name : original);
        return !name.isEmpty();
    }

    /** Notes that a unit refers to these files, which must be listed. */
    void refer(Element dateiRef) {
        for (String id : ids(dateiRef.text())) {
            long node = byId.get(id);
            if (node == 0) {
                findings.error(
                        "dangling-reference",
                        dateiRef.place(),
                        "<dateiRef> names " + id + ", which the inhaltsverzeichnis does not list.");
            } else {
                entries.mark(node);
            }
        }
    }

    Optional<Entry> find(String id) {
        long node = byId.get(id);
        return node == 0 ? Optional.empty() : Optional.of(entry(node));
    }

    /** Visits the files outside the header that no unit refers to. */
    void forEachOrphan(Consumer<Entry> visitor) {
        for (long node = 1; node <= entries.size(); node++) {
            if (!entries.isMarked(node) && !entries.content(node).nextText().startsWith("header/")) {
                visitor.accept(entry(node));
            }
        }
    }

    /** One reference may name several files. */
    static List<String> ids(String references) {
        return references.isEmpty() ? List.of() : List.of(SPACES.split(references, -1));
    }

    private Entry entry(long node) {
        Packet packet = entries.content(node);
        String path = packet.nextText();
        String originalPath = packet.nextText();
        Element datei = Element.unpack(packet, metadata);
        return new Entry(dataFile(path, datei), originalPath, datei);
    }

    private static DataFile dataFile(String path, Element datei) {
        return new DataFile(
                datei.attributes().getOrDefault("id", ""),
                path,
                datei.textOf("originalName"),
                datei.textOf("pruefalgorithmus"),
                datei.textOf("pruefsumme"),
                Objects.requireNonNullElse(datei.place().line(), 0));
    }

    @Override
    public void close() {
        try (byId) {
            entries.close();
        }
    }
}
