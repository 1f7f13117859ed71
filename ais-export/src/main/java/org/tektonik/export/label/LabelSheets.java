package org.tektonik.export.label;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** A4 sheets of 2 × 7 labels, each 105 × 42.3 mm, a size in which sticky labels are sold. */
public final class LabelSheets {

    public static final String MEDIA_TYPE = "application/pdf";

    private static final int COLUMNS = 2;
    private static final int ROWS = 7;
    private static final float MM = 72 / 25.4f;
    private static final float WIDTH = PDRectangle.A4.getWidth() / COLUMNS;
    private static final float HEIGHT = PDRectangle.A4.getHeight() / ROWS;

    /** Clears the edge that printers cannot reach, and gives the code its quiet zone. */
    private static final float MARGIN = 6 * MM;

    private static final float CODE_SIZE = 25 * MM;
    private static final float TEXT_LEFT = MARGIN + CODE_SIZE + 5 * MM;
    private static final float TEXT_WIDTH = WIDTH - TEXT_LEFT - MARGIN;
    private static final float LEADING = 1.2f;

    private final PDPageContentStream page;
    private final Typeface typeface;

    private LabelSheets(PDPageContentStream page, Typeface typeface) {
        this.page = page;
        this.typeface = typeface;
    }

    /** Leaves the stream open. Without labels there is one empty sheet, since a PDF needs a page. */
    public static void write(List<Label> labels, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            Typeface typeface = Typeface.embedIn(document);
            Iterator<Label> rest = labels.iterator();
            do {
                PDPage sheet = new PDPage(PDRectangle.A4);
                document.addPage(sheet);
                try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                    for (int place = 0; place < COLUMNS * ROWS && rest.hasNext(); place++) {
                        new LabelSheets(page, typeface).draw(rest.next(), place % COLUMNS, place / COLUMNS);
                    }
                }
            } while (rest.hasNext());
            document.save(out);
        }
    }

    private void draw(Label label, int column, int row) throws IOException {
        page.saveGraphicsState();
        page.transform(Matrix.getTranslateInstance(column * WIDTH, (ROWS - 1 - row) * HEIGHT));
        drawCode(label.code());
        float top = paragraph(label.heading(), 14, HEIGHT - MARGIN) - MM;
        for (String line : label.lines()) {
            top = paragraph(line, 9, top);
        }
        for (String line : typeface.wrap(label.code(), 8, WIDTH - 2 * MARGIN, 1)) {
            text(line, 8, MARGIN, MARGIN - MM);
        }
        page.restoreGraphicsState();
    }

    private void drawCode(String code) throws IOException {
        ByteMatrix modules = modules(code);
        float size = CODE_SIZE / modules.getWidth();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y) == 1) {
                    page.addRect(MARGIN + x * size, HEIGHT - MARGIN - (y + 1) * size, size, size);
                }
            }
        }
        page.fill();
    }

    /** Only a code beyond ASCII declares its character set, since simple scanners type that declaration out. */
    private static ByteMatrix modules(String code) {
        Map<EncodeHintType, String> hints =
                StandardCharsets.US_ASCII.newEncoder().canEncode(code)
                        ? Map.of()
                        : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8");
        try {
            return Encoder.encode(code, ErrorCorrectionLevel.M, hints).getMatrix();
        } catch (WriterException tooLong) {
            throw new IllegalArgumentException("The code does not fit into a QR code.", tooLong);
        }
    }

    /** Sets up to two lines beneath {@code top}, and gives the height at which they end. */
    private float paragraph(String text, float size, float top) throws IOException {
        int room = (int) ((top - MARGIN - 2 * MM) / (size * LEADING));
        float end = top;
        for (String line : typeface.wrap(text, size, TEXT_WIDTH, Math.min(2, room))) {
            text(line, size, TEXT_LEFT, end - size * 0.75f);
            end -= size * LEADING;
        }
        return end;
    }

    private void text(String line, float size, float x, float baseline) throws IOException {
        page.beginText();
        page.setFont(typeface.font(), size);
        page.newLineAtOffset(x, baseline);
        page.showText(line);
        page.endText();
    }
}
