package org.tektonik.imports.source;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** A file that stands alone. */
record SingleFile(Path path, SourceFile file) implements Source {
    @Override
    public String name() {
        return file.path();
    }

    @Override
    public Optional<SourceFile> find(String path) {
        return Optional.empty();
    }

    @Override
    public void forEachFile(Consumer<SourceFile> visitor) {
        visitor.accept(file);
    }

    @Override
    public Optional<SourceFile> document() {
        return Optional.of(file);
    }
}
