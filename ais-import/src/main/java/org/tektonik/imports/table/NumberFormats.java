package org.tektonik.imports.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;
import org.tektonik.imports.xml.XmlElement;

/** A workbook stores days as numbers, and leading zeros not at all. Only a cell's format tells what was meant. */
final class NumberFormats {
    private static final Map<String, String> BUILT_IN =
            Map.of("14", "dmy", "15", "dmy", "16", "dm", "17", "my", "22", "dmy", "2", "0.00");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(?:\\.\\d{1,40})?(?:[eE][+-]?\\d{1,2})?");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.|;.*|general|standard");
    private static final Pattern PADDED = Pattern.compile("(0{1,30})(?:\\.(0{1,15}))?");
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final long LAST_DAY = 2_958_465;

    private final List<String> byStyle = new ArrayList<>();
    private final boolean from1904;

    NumberFormats(Optional<XmlElement> styles, boolean from1904) {
        this.from1904 = from1904;
        Map<String, String> codes = new HashMap<>(BUILT_IN);
        for (XmlElement format : listed(styles, "numFmts")) {
            String code = "%.255s".formatted(format.attribute("formatCode")).toLowerCase(Locale.ROOT);
            codes.put(
                    String.valueOf(format.attribute("numFmtId")),
                    LITERALS.matcher(code).replaceAll(""));
        }
        listed(styles, "cellXfs")
                .forEach(style -> byStyle.add(codes.getOrDefault(String.valueOf(style.attribute("numFmtId")), "")));
    }

    private static List<XmlElement> listed(Optional<XmlElement> styles, String list) {
        return styles.flatMap(all -> all.child(list)).map(XmlElement::children).orElse(List.of());
    }

    /** A day in ISO 8601, as precise as its format; or the number without a computer's rounding error. */
    String show(String value, int style, Place place, Findings findings) {
        if (!NUMBER.matcher(value).matches()) {
            return value;
        }
        BigDecimal number = new BigDecimal(value).round(SHOWN_DIGITS).stripTrailingZeros();
        String code = style >= 0 && style < byStyle.size() ? byStyle.get(style) : "";
        if ((code.contains("y") || code.contains("d"))
                && number.doubleValue() >= 0
                && number.doubleValue() <= LAST_DAY) {
            long serial = number.longValue();
            String day = day(serial).toString();
            if (serial >= 1000 && serial <= 2100) {
                String message =
                        "A cell shows the day %s, but may be the year %d in a date format. It is taken as the day.";
                findings.warning("doubtful-date", place, message.formatted(day, serial));
            }
            return day.substring(0, code.contains("d") ? 10 : code.contains("m") ? 7 : 4);
        }
        Matcher padded = PADDED.matcher(code);
        if (!padded.matches() || number.signum() < 0) {
            return number.toPlainString();
        }
        BigDecimal shown = number.setScale(Math.max(
                number.scale(), padded.group(2) == null ? 0 : padded.group(2).length()));
        int wholeDigits = shown.toBigInteger().toString().length();
        return "0".repeat(Math.max(0, padded.group(1).length() - wholeDigits)) + shown.toPlainString();
    }

    /** Excel counts a 29 February 1900, which never was. */
    private LocalDate day(long serial) {
        return from1904
                ? LocalDate.of(1904, 1, 1).plusDays(serial)
                : LocalDate.of(1899, 12, serial < 60 ? 31 : 30).plusDays(serial);
    }
}
