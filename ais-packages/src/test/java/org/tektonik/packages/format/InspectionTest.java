package org.tektonik.packages.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectionTest {

    @Test
    void theContentDecidesAndTheNameOnlyNarrows() throws IOException {
        assertThat(inspect("a.txt", "%PDF-1.4\n").format().mediaType()).isEqualTo("application/pdf");
        assertThat(inspect("a.pdf", "Dear Sir").format().mediaType()).isEqualTo("text/plain");
        assertThat(inspect("#1 ü.csv", "a,b\n1,2\n").format().mediaType()).isEqualTo("text/csv");
        assertThat(inspect("a.pdf", "\0\1\2\3\4\5\6\7").format().isKnown()).isFalse();
        assertThat(inspect("a.pdf", "").format().isKnown()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "application/pdf,text",
        "image/tiff,image",
        "audio/wav,audio",
        "video/mp4,video",
        "text/csv,structured_data",
        "application/xml,structured_data",
        "application/zip,other",
        "application/vnd.openxmlformats-officedocument.wordprocessingml.document,text"
    })
    void eachFormatHasAForm(String mediaType, String form) {
        assertThat(FileFormat.named(mediaType).orElseThrow().form()).isEqualTo(form);
    }

    @Test
    void encryptionIsSeenEvenAcrossTwoBlocks() throws IOException {
        assertThat(inspect("a.pdf", "%PDF-1.4\ntrailer << /Enc", "rypt 5 0 R >>")
                        .isEncrypted())
                .isTrue();
        assertThat(inspect("a.zip", "PK\3\4\24\0\1\0").isEncrypted()).isTrue();
        String stream = new String("EncryptedPackage".getBytes(UTF_16LE), ISO_8859_1);
        assertThat(inspect("a.docx", "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1", stream)
                        .isEncrypted())
                .isTrue();
    }

    @Test
    void aFileThatOnlyMentionsEncryptionIsNotEncrypted() throws IOException {
        assertThat(inspect("a.pdf", "%PDF-1.4\n(The key /Encrypt is optional)").isEncrypted())
                .isFalse();
        assertThat(inspect("a.txt", "See /Encrypt 5 0 R").isEncrypted()).isFalse();
        assertThat(inspect("a.zip", "PK\3\4\24\0\10\0").isEncrypted()).isFalse();
    }

    private static Inspection inspect(String name, String... blocks) throws IOException {
        Inspection inspection = new Inspection(name, OutputStream.nullOutputStream());
        for (String block : blocks) {
            inspection.write(block.getBytes(ISO_8859_1));
        }
        return inspection;
    }
}
