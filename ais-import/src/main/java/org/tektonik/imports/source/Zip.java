package org.tektonik.imports.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;

/** A zip, read in place and never unpacked. Its whole directory is checked before any file is read. */
final class Zip implements Source {
    /** Small zips may expand this far whatever their size, since repetitive text packs very well. */
    private static final long ALWAYS_ALLOWED = 64L << 20;

    /** Real deliveries stay far below this, and a bomb comes close to 1000. */
    private static final int MAX_RATIO = 200;

    private static final String MAC_CLUTTER = "__MACOSX/";

    private final Path path;
    private final String name;
    private final ZipFile zip;

    /** Only the names that the zip spells otherwise. */
    private final Map<String, String> respelled = new HashMap<>();

    private final String top;

    private Zip(Path path, String name, ZipFile zip, long allowedBytes) {
        this.path = path;
        this.name = name;
        this.zip = zip;
        checkDirectory(allowedBytes);
        this.top = topFolder();
    }

    static boolean begins(SourceFile file) {
        String magic = new String(file.head(4), ISO_8859_1);
        return magic.equals("PK\3\4") || magic.equals("PK\5\6");
    }

    static Zip open(Path path, String name, long maxBytes) throws IOException {
        ZipFile zip = openInEitherEncoding(path, name);
        try {
            return new Zip(path, name, zip, Math.min(maxBytes, Math.max(ALWAYS_ALLOWED, Files.size(path) * MAX_RATIO)));
        } catch (RuntimeException refused) {
            zip.close();
            throw refused instanceof IllegalArgumentException ? damaged(name, refused) : refused;
        }
    }

    /** Names are UTF-8 from most tools, and code page 437 from the one built into Windows. */
    private static ZipFile openInEitherEncoding(Path path, String name) {
        try {
            return new ZipFile(path.toFile(), UTF_8);
        } catch (IOException notUtf8) {
            try {
                return new ZipFile(path.toFile(), Charset.forName("IBM437"));
            } catch (IOException e) {
                throw damaged(name, e);
            }
        }
    }

    private static AisException damaged(String name, Exception cause) {
        String message = "The zip is cut off, damaged or encrypted: " + cause.getMessage() + ".";
        return new Findings().fatal("zip-damaged", Place.of(name), message).causedBy(cause);
    }

    static AisException severalSips(String name) {
        return new Findings().fatal("several-sips", Place.of(name), "It holds several SIPs. Import them one by one.");
    }

    private void checkDirectory(long allowedBytes) {
        Findings findings = new Findings();
        long left = allowedBytes;
        for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
            ZipEntry entry = entries.nextElement();
            if (SourceFile.escapes(entry.getName())) {
                findings.error(
                        "path-escapes", Place.of(name), "The entry " + entry.getName() + " escapes the zip's folder.");
            }
            if (entry.getSize() < 0 || entry.getSize() > left) {
                String message = "The zip expands past its limit of %d kB, which is at most %d times its size."
                        .formatted(allowedBytes >> 10, MAX_RATIO);
                throw findings.fatal(ProblemType.TOO_LARGE, "zip-expands", Place.of(name), message);
            }
            left -= entry.getSize();
            if (!entry.isDirectory() && hasTwin(entry)) {
                findings.error("zip-duplicate", Place.of(name), "The zip holds " + entry.getName() + " twice.");
            }
        }
        findings.refuseIfErrors();
    }

    /** Notes the entry's spelling, and tells whether a look-up by its name could find other content. */
    private boolean hasTwin(ZipEntry entry) {
        String normal = pathOf(entry);
        if (!normal.equals(entry.getName())) {
            return respelled.put(normal, entry.getName()) != null || zip.getEntry(normal) != null;
        }
        ZipEntry found = zip.getEntry(normal);
        return found == null || found.getCrc() != entry.getCrc() || found.getSize() != entry.getSize();
    }

    private String topFolder() {
        if (entry(SIP_METADATA).isPresent()) {
            return "";
        }
        List<String> tops = files().map(Zip::pathOf)
                .filter(file -> file.endsWith("/" + SIP_METADATA))
                .map(file -> file.substring(0, file.length() - SIP_METADATA.length()))
                .sorted(Comparator.comparing(String::length))
                .toList();
        if (tops.stream().anyMatch(other -> !other.startsWith(tops.get(0)))) {
            throw severalSips(name);
        }
        return tops.isEmpty() ? "" : tops.get(0);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public Optional<SourceFile> find(String path) {
        return entry(top + SourceFile.normalize(path)).map(this::file);
    }

    /** A file that lies beside the top folder has a path that begins with "../". */
    @Override
    public void forEachFile(Consumer<SourceFile> visitor) {
        files().map(this::file).forEach(visitor);
    }

    @Override
    public Optional<SourceFile> document() {
        return find(SIP_METADATA)
                .or(() -> files().limit(2).count() == 1 ? files().findAny().map(this::file) : Optional.empty());
    }

    private Stream<? extends ZipEntry> files() {
        return zip.stream()
                .filter(entry -> !pathOf(entry).endsWith("/") && !pathOf(entry).startsWith(MAC_CLUTTER));
    }

    private Optional<ZipEntry> entry(String normal) {
        return Optional.ofNullable(zip.getEntry(respelled.getOrDefault(normal, normal)))
                .filter(entry -> !entry.isDirectory());
    }

    private static String pathOf(ZipEntry entry) {
        String normal = SourceFile.normalize(entry.getName());
        return normal.startsWith("./") ? normal.substring(2) : normal;
    }

    private SourceFile file(ZipEntry entry) {
        String full = pathOf(entry);
        String relative = full.startsWith(top) ? full.substring(top.length()) : "../" + full;
        return new SourceFile(relative, entry.getSize(), () -> new VerifiedEntry(zip.getInputStream(entry), entry));
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
