package org.tektonik.imports.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;

/** A folder on disk. A symbolic link counts only if it leads to a file inside the folder. */
final class Folder implements Source {
    private final Path top;
    private final String name;

    /** Only the names that the disk spells otherwise, found by one walk when the first look-up fails. */
    private @Nullable Map<String, Path> respelled;

    private Folder(Path top, String name) {
        this.top = top;
        this.name = name;
    }

    static Folder open(Path path, String name) throws IOException {
        Path top = path.toRealPath();
        if (Files.exists(top.resolve(SIP_METADATA))) {
            return new Folder(top, name);
        }
        try (Stream<Path> children = Files.list(top)) {
            List<Path> sips = children.filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                    .filter(child -> Files.exists(child.resolve(SIP_METADATA)))
                    .toList();
            if (sips.size() > 1) {
                throw Zip.severalSips(name);
            }
            return new Folder(sips.isEmpty() ? top : sips.get(0), name);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Path path() {
        return top;
    }

    @Override
    public Optional<SourceFile> find(String path) {
        if (SourceFile.escapes(path)) {
            return Optional.empty();
        }
        String wanted = SourceFile.normalize(path);
        return spelledAlike(wanted)
                .or(() -> Optional.ofNullable(respelled().get(wanted)))
                .map(this::file);
    }

    @Override
    public void forEachFile(Consumer<SourceFile> visitor) {
        try (Stream<Path> files = Files.walk(top)) {
            files.filter(Folder::isFileOrLink).map(this::file).forEach(visitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<SourceFile> document() {
        return spelledAlike(SIP_METADATA).or(this::onlyFile).map(this::file);
    }

    @Override
    public boolean isSip() {
        return spelledAlike(SIP_METADATA).isPresent();
    }

    private Optional<Path> onlyFile() {
        try (Stream<Path> files = Files.walk(top)) {
            List<Path> first = files.filter(Folder::isFileOrLink).limit(2).toList();
            return first.size() == 1 ? Optional.of(first.get(0)) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<Path> spelledAlike(String path) {
        try {
            return Optional.of(top.resolve(path)).filter(Files::isRegularFile);
        } catch (InvalidPathException notSpellableHere) {
            return Optional.empty();
        }
    }

    private synchronized Map<String, Path> respelled() {
        if (respelled == null) {
            try (Stream<Path> files = Files.walk(top)) {
                respelled = files.filter(Files::isRegularFile)
                        .filter(file ->
                                !pathOf(file).equals(top.relativize(file).toString()))
                        .collect(Collectors.toMap(this::pathOf, file -> file, (first, second) -> first));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return respelled;
    }

    private static boolean isFileOrLink(Path path) {
        return !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }

    private String pathOf(Path file) {
        return SourceFile.normalize(top.relativize(file).toString());
    }

    private SourceFile file(Path file) {
        try {
            if (!Files.isRegularFile(file) || !file.toRealPath().startsWith(top)) {
                throw new Findings()
                        .fatal("path-escapes", Place.of(pathOf(file)), "This is no plain file inside the folder.");
            }
            return new SourceFile(pathOf(file), Files.size(file), () -> Files.newInputStream(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
