package org.tektonik.packages.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks at a file as it passes, so that it need not be read again. The first write must hold its whole head. */
public final class Inspection extends FilterOutputStream {

    private static final int HEAD = 64 << 10;

    /** A mark may lie across two blocks. */
    private static final int OVERLAP = 64;

    private static final String PDF_KEY = "/Encrypt";
    private static final Pattern PDF_ENCRYPTION = Pattern.compile(PDF_KEY + "\\s*(\\d+\\s+\\d+\\s+R|<<)");
    private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";
    private static final String OFFICE_ENCRYPTION = new String("EncryptedPackage".getBytes(UTF_16LE), ISO_8859_1);

    /** A zip whose first entry has its lowest flag set, OpenPGP, OpenSSL and age. */
    private static final Pattern ENCRYPTED_HEAD = Pattern.compile(
            "PK\\x03\\x04..[\\x01\\x03\\x05\\x07\\x09\\x0b\\x0d\\x0f\\x41\\x49]"
                    + "|-----BEGIN (PGP MESSAGE|AGE ENCRYPTED FILE)|Salted__|age-encryption\\.org/",
            Pattern.DOTALL);

    private final String name;
    private @Nullable FileFormat format;
    private @Nullable Predicate<String> showsEncryption;
    private String tail = "";
    private boolean encrypted;

    public Inspection(String name, OutputStream out) {
        super(out);
        this.name = name;
    }

    @Override
    public void write(int single) throws IOException {
        write(new byte[] {(byte) single}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (format == null) {
            begin(Arrays.copyOfRange(bytes, offset, offset + Math.min(length, HEAD)));
        }
        if (showsEncryption != null && !encrypted) {
            String block = tail + new String(bytes, offset, length, ISO_8859_1);
            encrypted = showsEncryption.test(block);
            tail = block.substring(Math.max(0, block.length() - OVERLAP));
        }
        out.write(bytes, offset, length);
    }

    private void begin(byte[] head) {
        format = FileFormat.identify(head, name);
        String start = new String(head, 0, Math.min(head.length, OVERLAP), ISO_8859_1);
        encrypted = ENCRYPTED_HEAD.matcher(start).lookingAt();
        if (format.mediaType().equals("application/pdf")) {
            showsEncryption = block ->
                    block.contains(PDF_KEY) && PDF_ENCRYPTION.matcher(block).find();
        } else if (start.startsWith(COMPOUND_FILE)) {
            showsEncryption = block -> block.contains(OFFICE_ENCRYPTION);
        }
    }

    public FileFormat format() {
        return format == null ? FileFormat.identify(new byte[0], name) : format;
    }

    public boolean isEncrypted() {
        return encrypted;
    }
}
