package org.tektonik.contract.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The last cell of an exported row: the unit's version, and a checksum of each value. By it an update tells the cells
 * that were edited from those that changed in the archive since, or that the export left out.
 */
public final class RowCheck {
    public static final String COLUMN = "tektonikCheck";

    private static final int TAG_LENGTH = 3;
    private static final Pattern FORM = Pattern.compile("v(\\d{1,18})((?: [0-9a-z]{4,12}){0,200})");

    private final long version;

    /** By a short tag of the column's name, which stays the same when columns are added or moved. */
    private final Map<String, String> checksums = new LinkedHashMap<>();

    public RowCheck(long version) {
        this.version = version;
    }

    public static Optional<RowCheck> parse(String cell) {
        Matcher form = FORM.matcher(cell.strip());
        if (!form.matches()) {
            return Optional.empty();
        }
        RowCheck check = new RowCheck(Long.parseLong(form.group(1)));
        Stream.of(form.group(2).split(" ", -1))
                .filter(token -> !token.isEmpty())
                .forEach(token -> check.checksums.put(token.substring(0, TAG_LENGTH), token.substring(TAG_LENGTH)));
        return Optional.of(check);
    }

    public long version() {
        return version;
    }

    public void add(String column, @Nullable Object value) {
        if (value != null) {
            checksums.put(tag(column), checksum(value));
        }
    }

    /** Whether this is the value that was exported. */
    public boolean matches(String column, @Nullable Object value) {
        return Objects.equals(checksums.get(tag(column)), value == null ? null : checksum(value));
    }

    private static String tag(String column) {
        return Integer.toString(36 * 36 + Math.floorMod(column.hashCode(), 35 * 36 * 36), 36);
    }

    /** Spreadsheet programs change line ends unasked. */
    private static String checksum(Object value) {
        CRC32 crc = new CRC32();
        crc.update(value.toString().replace("\r", "").getBytes(UTF_8));
        return Long.toString(crc.getValue(), 36);
    }

    @Override
    public String toString() {
        StringBuilder cell = new StringBuilder("v").append(version);
        checksums.forEach((tag, checksum) -> cell.append(' ').append(tag).append(checksum));
        return cell.toString();
    }
}
