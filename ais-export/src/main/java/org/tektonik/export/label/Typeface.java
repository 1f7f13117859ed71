package org.tektonik.export.label;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Liberation Sans, which PDFBox brings along, so that no font need be installed. It has Latin, Greek and Cyrillic. */
record Typeface(PDFont font, CmapLookup glyphs) {

    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final char MISSING = '□';
    private static final String ELLIPSIS = "…";
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** More than any label has room for. */
    private static final int MAX_CHARACTERS = 300;

    static Typeface embedIn(PDDocument document) throws IOException {
        try (InputStream file = Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE))) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            font.setEnableGsub(false);
            return new Typeface(PDType0Font.load(document, font, true), font.getUnicodeCmapLookup());
        }
    }

    /** Breaks text into lines, at spaces where it can. What does not fit ends in an ellipsis. */
    List<String> wrap(String text, float size, float width, int maxLines) throws IOException {
        List<String> lines = new ArrayList<>();
        String rest = printable(text);
        while (!rest.isEmpty() && lines.size() < maxLines) {
            int end = fitting(rest, size, width);
            if (end < rest.length() && lines.size() == maxLines - 1) {
                lines.add(rest.substring(0, fitting(rest, size, width - widthOf(ELLIPSIS, size))) + ELLIPSIS);
                break;
            }
            if (end < rest.length() && rest.lastIndexOf(' ', end) > 0) {
                end = rest.lastIndexOf(' ', end);
            }
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    /** On one line, with a box for each character that the font lacks. */
    private String printable(String text) {
        StringBuilder printable = new StringBuilder();
        SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC).strip())
                .replaceAll(" ")
                .codePoints()
                .limit(MAX_CHARACTERS)
                .forEach(c -> printable.append(
                        Character.isBmpCodePoint(c) && glyphs.getGlyphId(c) != 0 ? (char) c : MISSING));
        return printable.toString();
    }

    private int fitting(String text, float size, float width) throws IOException {
        float used = 0;
        for (int end = 0; end < text.length(); end++) {
            used += widthOf(text.substring(end, end + 1), size);
            if (used > width) {
                return end;
            }
        }
        return text.length();
    }

    private float widthOf(String text, float size) throws IOException {
        return font.getStringWidth(text) / 1000 * size;
    }
}
