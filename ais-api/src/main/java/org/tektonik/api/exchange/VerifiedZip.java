package org.tektonik.api.exchange;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.tektonik.api.Settings;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;

/** A zip that holds exactly the files that its list of checksums names, each unchanged. */
final class VerifiedZip implements Closeable {
    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{64}) [ *](.+)");

    /** A line of the list takes no more than this, since a zip has no longer names. */
    private static final int MAX_LINE = 70_000;

    private final ZipFile zip;
    private final long limit;
    private long expanded;

    private VerifiedZip(ZipFile zip, long limit) {
        this.zip = zip;
        this.limit = limit;
    }

    /** The limit is the number of bytes that the zip may expand to. */
    static VerifiedZip open(Path file, long limit) throws IOException {
        try {
            VerifiedZip opened = new VerifiedZip(new ZipFile(file.toFile()), limit);
            try {
                opened.verify();
                return opened;
            } catch (IOException | RuntimeException e) {
                opened.close();
                throw e;
            }
        } catch (ZipException | EOFException | IllegalArgumentException damage) {
            throw AisException.invalid("The file", "is no zip, or is cut off or damaged: " + damage.getMessage())
                    .causedBy(damage);
        }
    }

    ZipFile file() {
        return zip;
    }

    Stream<String> names() {
        return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName);
    }

    InputStream read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw AisException.invalid(
                    name, "is missing from the zip. Send the whole file that `ais archive export` wrote.");
        }
        return zip.getInputStream(entry);
    }

    private void verify() throws IOException {
        Set<String> unlisted = names().collect(Collectors.toCollection(HashSet::new));
        unlisted.remove(Layout.CHECKSUMS);
        try (BufferedReader list =
                new BufferedReader(new InputStreamReader(read(Layout.CHECKSUMS), StandardCharsets.UTF_8))) {
            for (String line = nextLine(list); !line.isEmpty(); line = nextLine(list)) {
                Matcher listed = LINE.matcher(line);
                if (!listed.matches()) {
                    throw AisException.invalid(Layout.CHECKSUMS, "has a line that is no checksum and file name.");
                }
                if (!checksum(listed.group(2)).equalsIgnoreCase(listed.group(1))) {
                    throw AisException.invalid(
                            listed.group(2), "does not match its checksum. Export the archive again.");
                }
                unlisted.remove(listed.group(2));
            }
        }
        if (!unlisted.isEmpty()) {
            throw AisException.invalid(unlisted.iterator().next(), "is not listed in " + Layout.CHECKSUMS + ".");
        }
    }

    private static String nextLine(BufferedReader list) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = list.read(); c >= 0 && c != '\n' && line.length() < MAX_LINE; c = list.read()) {
            line.append((char) c);
        }
        return line.toString().stripTrailing();
    }

    private String checksum(String name) throws IOException {
        MessageDigest digest = DigestUtils.getSha256Digest();
        byte[] buffer = new byte[1 << 13];
        try (InputStream in = new DigestInputStream(read(name), digest)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                expanded += count;
                if (expanded > limit) {
                    throw AisException.of(
                            ProblemType.TOO_LARGE,
                            "The zip expands to more than %d bytes. Raise %s."
                                    .formatted(limit, Settings.MAX_ZIP_EXPANSION.variable()));
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
