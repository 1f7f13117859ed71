package org.tektonik.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tektonik.contract.unit.Unit;
import org.tektonik.tests.harness.Cli;
import org.tektonik.tests.harness.Server;

class BackupCommandTest {
    @Test
    void aRunningServerIsBackedUpAndRestoredFromTheCommandLine(@TempDir Path backup) {
        Server source = Server.shared();
        String unit = "/report/units/"
                + source.api()
                        .post(
                                "/ingest/units",
                                "{\"parentUnit\": \"%s\", \"descriptionLevel\": \"fonds\", \"title\": \"Gesichert\"}"
                                        .formatted(Unit.ROOT))
                        .expect(201)
                        .at("/id");
        Path data = Server.newDataDirectory();

        assertThat(source.cli().run("backup", backup).result()).startsWith("Backed up");
        Cli.Outcome restore = Cli.OFFLINE.run("restore", backup, "--data", data);

        assertThat(restore.result()).startsWith("Restored");
        assertThat(restore.err()).isEmpty();
        try (Server restored = Server.start(data)) {
            assertThat(restored.api().get(unit).expect(200).json())
                    .isEqualTo(source.api().get(unit).json());
        }
    }
}
