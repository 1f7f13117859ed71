package org.tektonik.imports.findingaid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.Feed;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.export.Loss;
import org.tektonik.contract.export.TableColumn;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.export.ExportFormat;
import org.tektonik.export.Subtree;
import org.tektonik.imports.Reading;
import org.tektonik.imports.source.Source;

class TableRoundTripTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anyTreeComesBackAsItWas(String format) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("seeds", 20); seed++) {
            List<TreeUnit> tree = new InventedUnits(seed).tree(40);
            List<TreeUnit> read = new ArrayList<>();
            assertThat(write(format, tree)).isEmpty();
            try (Source source = Source.open(folder.resolve("table"))) {
                Reading reading = Reading.of(source);
                reading.units().forEach(read::add);

                assertThat(reading.findings().all()).as("seed %d", seed).isEmpty();
            }
            assertThat(read)
                    .map(TreeUnit::depth)
                    .isEqualTo(tree.stream().map(TreeUnit::depth).toList());
            for (int i = 0; i < tree.size(); i++) {
                for (TableColumn column : TableColumn.ALL) {
                    assertThat(column.in(read.get(i).description()))
                            .as("seed %d, %s", seed, column.name())
                            .isEqualTo(column.in(tree.get(i).description()));
                }
                assertThat(read.get(i).description()).isEqualTo(tree.get(i).description());
            }
        }
    }

    @Test
    void aWorkbookNamesTheTextThatIsTooLongForACell() throws IOException {
        Description wordy = Description.of(DescriptionLevel.FILE, "a")
                .note("x".repeat(40_000))
                .build();

        assertThat(write("xlsx", List.of(InventedUnits.unit(0, wordy))))
                .extracting(Loss::attribute)
                .containsExactly("note");
    }

    private List<Loss> write(String format, List<TreeUnit> tree) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("table"))) {
            return ExportFormat.named(format).write(Subtree.of(Feed.of(tree)), out);
        }
    }
}
