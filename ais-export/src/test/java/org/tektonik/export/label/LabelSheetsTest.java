package org.tektonik.export.label;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelSheetsTest {

    @Test
    void aScannerReadsEachCodeFromThePrintedPage() throws Exception {
        List<String> codes = List.of("0001234", "0198c5f2-7a10-7000-8000-0123456789ab", "Łódź/東京-7");
        try (PDDocument pdf = print(codes.stream()
                .map(code -> new Label(code, "Schachtel 1", List.of("GA 1.1 – GA 1.9", "Magazin 2, Gestell 4")))
                .toList())) {
            BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 150);

            assertThat(List.of(scan(page, 0, 0), scan(page, 1, 0), scan(page, 0, 1)))
                    .isEqualTo(codes);
        }
    }

    @Test
    void textInAnyScriptAndOfAnyLengthIsPrintedAsFarAsItCanBe() throws IOException {
        Label label = new Label("1", "Łódź Αθήνα Київ 東京 📦", List.of("Zu\u0308rich\n(alt)\t\\", "x".repeat(100_000)));
        try (PDDocument pdf = print(List.of(label))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Łódź Αθήνα Київ □□ □", "Zürich (alt) \\", "xx…");
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "14, 1", "15, 2"})
    void aSheetHoldsFourteenLabels(int labels, int pages) throws IOException {
        try (PDDocument pdf = print(Collections.nCopies(labels, new Label("1", "Box", List.of())))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(pages);
        }
    }

    private static PDDocument print(List<Label> labels) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LabelSheets.write(labels, out);
        return Loader.loadPDF(out.toByteArray());
    }

    private static String scan(BufferedImage page, int column, int row) throws ReaderException {
        int width = page.getWidth() / 2;
        int height = page.getHeight() / 7;
        int[] pixels = page.getRGB(column * width, row * height, width, height, null, 0, width);
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, pixels))))
                .getText();
    }
}
