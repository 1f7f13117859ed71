package org.tektonik.imports.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/**
 * How well a file reads as UTF-8.
 *
 * @param sound how many characters beyond ASCII were read
 * @param broken how many could not be read
 * @param firstBrokenLine 0 if there is none
 */
public record Utf8Check(long sound, long broken, int firstBrokenLine) {
    /** Stands in for bytes that are no UTF-8. No text holds it, while some do hold the usual U+FFFD. */
    private static final char BROKEN = 0xFFFF;

    public static Utf8Check of(SourceFile file) {
        CharsetDecoder decoder =
                UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith(String.valueOf(BROKEN));
        long sound = 0;
        long broken = 0;
        int line = 1;
        char[] buffer = new char[1 << 14];
        try (Reader in = new InputStreamReader(file.open(), decoder)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    broken += buffer[i] == BROKEN ? 1 : 0;
                    sound += buffer[i] > 0x7F && buffer[i] != BROKEN ? 1 : 0;
                    line += buffer[i] == '\n' && broken == 0 ? 1 : 0;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Utf8Check(sound, broken, broken == 0 ? 0 : line);
    }
}
