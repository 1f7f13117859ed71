package org.tektonik.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.tektonik.contract.Download;
import org.tektonik.contract.export.UnitExporting;

class BundleTest {
    private static final String EXPORT = "<ead/>";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void theExportComesOutWithoutItsLosses() throws IOException {
        byte[] zip = zip();
        Bundle bundle = bundle(to -> to.write(zip));

        assertThat(bundle.unpack(out)).isEmpty();
        assertThat(bundle.unpackWhenWhole(out)).isEmpty();

        assertThat(out.toString(UTF_8)).isEqualTo(EXPORT + EXPORT);
    }

    @Test
    void aDownloadThatIsCutOffAtAnyByteFailsAndGivesAPipeNothing() throws IOException {
        byte[] zip = zip();
        for (int length = 0; length <= zip.length; length++) {
            int received = length;
            Bundle bundle = bundle(to -> {
                to.write(zip, 0, received);
                throw new IOException("cut off");
            });

            assertThatThrownBy(() -> bundle.unpack(OutputStream.nullOutputStream()))
                    .hasRootCauseMessage("cut off");
            assertThatThrownBy(() -> bundle.unpackWhenWhole(out)).hasRootCauseMessage("cut off");
        }
        assertThat(out.toByteArray()).isEmpty();
    }

    private static Bundle bundle(Download.Body body) {
        return new Bundle(new Download("B.zip", "application/zip", body));
    }

    private static byte[] zip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("B.xml"));
            zip.write(EXPORT.getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry(UnitExporting.LOSSES_FILE));
            zip.write("[]".getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
