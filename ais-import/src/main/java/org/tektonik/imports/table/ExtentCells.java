package org.tektonik.imports.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tektonik.contract.description.Extent;
import org.tektonik.imports.Findings;
import org.tektonik.imports.text.Wording;

/** A row's extents, such as "0,5 lfm" or "12 Bände". What has no one meaning is kept as words. */
record ExtentCells(Entry entry, Findings findings, boolean typedNumbers) {
    /** What an export writes, such as {@code 12 × Bände (gebunden)}. */
    private static final Pattern NOTATION = Pattern.compile(
            "(?:(\\d{1,30}(?:\\.\\d{1,30})?)(?: (lfm|kg|m3|B|kB|MB|GB|TB|files))?)?(?: ?× ([^(]*[^( ]))?(?: ?\\((.+)\\))?");

    private static final Pattern WRITTEN =
            Pattern.compile("(\\d{1,15}(?:['’]\\d{3}){0,4}(?:[.,]\\d{1,30})?) ?(\\p{L}\\D*|m3)?");
    /** A number in which one mark sets off thousands beyond doubt, as in 1.200,5 or 1 200. */
    private static final Pattern GROUPED =
            Pattern.compile("^\\d{1,3}([.,](?=\\d{3}[.,]\\d)|\\h)\\d{3}(?:\\1\\d{3}){0,3}(?!\\d|\\1\\d)");

    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SEPARATOR = Pattern.compile("(?:;|, |\\+)\\s*(?=\\d)");
    private static final Set<String> METRES = Wording.keys(
            "lfm, lm, lfd. m, Laufmeter, m, ml, mètres linéaires, metri lineari, linear metres, linear meters");
    private static final List<String> MEASURES = List.of("kg", "m3", "B", "kB", "MB", "GB", "TB", "files");

    List<Extent> read() {
        List<Extent> extents = new ArrayList<>();
        for (String line : entry.values("extentMedium")) {
            Matcher exact = NOTATION.matcher(line);
            if (!line.isEmpty() && (entry.header().isExport() || line.contains("×")) && exact.matches()) {
                BigDecimal quantity = exact.group(1) == null ? null : new BigDecimal(exact.group(1));
                extents.add(new Extent(quantity, exact.group(2), exact.group(3), exact.group(4)));
            } else if (!line.isEmpty()) {
                SEPARATOR.splitAsStream(line).forEach(part -> extents.add(written(part.strip(), "extentMedium")));
            }
        }
        if (!entry.text("metres").isEmpty()) {
            extents.add(written(entry.text("metres"), "metres"));
        }
        return extents;
    }

    private Extent written(String text, String column) {
        Matcher parts = WRITTEN.matcher(
                GROUPED.matcher(text).replaceFirst(number -> number.group().replace(number.group(1), "")));
        String implied = column.equals("metres") ? "lfm" : null;
        if (!parts.matches()) {
            if (implied != null) {
                findings.warning(
                        "doubtful-number",
                        entry.place(column),
                        "\"%.60s\" is no number. It is kept as words.".formatted(text));
            }
            return new Extent(null, implied, null, text);
        }
        String number = parts.group(1);
        String word = parts.group(2);
        if (AMBIGUOUS.matcher(number).matches() && !(typedNumbers && word == null && number.contains("."))) {
            String message = "In \"%.60s\", the mark may set off thousands or decimals. The extent is kept as words.";
            findings.warning("doubtful-number", entry.place(column), message.formatted(text));
            return new Extent(null, implied, null, text);
        }
        BigDecimal quantity = new BigDecimal(number.replaceAll("['’]", "").replace(',', '.'));
        if (word == null || METRES.contains(Wording.key(word))) {
            return new Extent(quantity, word == null ? implied : "lfm", null, null);
        }
        Optional<String> measure =
                MEASURES.stream().filter(word::equalsIgnoreCase).findFirst();
        return new Extent(quantity, measure.orElse(null), measure.isPresent() ? null : word, null);
    }
}
