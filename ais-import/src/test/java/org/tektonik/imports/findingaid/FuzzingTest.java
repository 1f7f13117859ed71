package org.tektonik.imports.findingaid;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the fuzzer's seeds, and every input with which it once found a fault. */
class FuzzingTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void anInputIsRefusedOrSurvivesAnExport(Path input) {
        assertThatNoException().isThrownBy(() -> ReaderFuzzing.fuzzerTestOneInput(Files.readAllBytes(input)));
    }
}
