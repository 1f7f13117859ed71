package org.tektonik.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.tektonik.client.ContractJson;

/** Standard output for results and standard error for everything else, both in UTF-8 whatever the locale. */
public final class Terminal {
    private static final Pattern BREAKS = Pattern.compile("[\\t\\n\\r]+");

    /** Escape sequences, and the marks that reorder or break a line. */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}]");

    private final OutputStream out;
    private final PrintStream err;

    Terminal(OutputStream out, OutputStream err) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    }

    /** One line of the result. It may wait in a buffer until the command ends or calls {@link #flush}. */
    public void print(String line) {
        try {
            out.write((harmless(line) + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Control characters are escaped the way JSON does it, so the value stays the same. */
    public void printJson(Object value) {
        print(ContractJson.write(value));
    }

    /** One line of progress, warning or error. */
    public void note(String line) {
        err.println(harmless(line));
    }

    /** Standard output as it is, for a file's bytes. */
    public OutputStream bytes() {
        return out;
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    PrintWriter helpWriter() {
        return new PrintWriter(out, true, StandardCharsets.UTF_8);
    }

    private static String harmless(String line) {
        return CONTROLS.matcher(BREAKS.matcher(line).replaceAll(" "))
                .replaceAll(
                        control -> "\\\\u%04x".formatted((int) control.group().charAt(0)));
    }
}
