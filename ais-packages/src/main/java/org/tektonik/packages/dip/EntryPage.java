package org.tektonik.packages.dip;

import com.google.common.html.HtmlEscapers;
import com.google.common.net.PercentEscaper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Feed;
import org.tektonik.contract.aip.AipFile;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.dip.HandOut;
import org.tektonik.contract.unit.Effective;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitLabel;
import org.tektonik.packages.ConditionsInWords;

/** Writes {@code index.html}. It loads nothing and runs nothing, so it works offline and for as long as HTML does. */
final class EntryPage {

    private static final PercentEscaper LINK = new PercentEscaper("-_./", false);
    private static final int DEEPEST_INDENT = 12;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Records from %1$s</title>
            <style>
            body { font: 1rem/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
            dl { display: grid; grid-template-columns: 11rem 1fr; margin: .25rem 0 } dt { color: #555 } dd { margin: 0 }
            dd, p { white-space: pre-line; overflow-wrap: anywhere }
            article { border-left: 2px solid #bbb; padding-left: .75rem } h3 { margin-bottom: 0 }
            </style>
            </head>
            <body>
            <h1>Records from %1$s</h1>
            """;

    private final Cover cover;
    private final Contents contents;
    private final Writer out;

    EntryPage(Cover cover, Contents contents, Writer out) {
        this.cover = cover;
        this.contents = contents;
        this.out = out;
    }

    void write(Function<Unit, Feed<TreeUnit>> subtrees) throws IOException {
        HandOut handOut = cover.handOut();
        write(HEAD, cover.archive());
        write("<dl>\n");
        fact("Archive", cover.archive());
        fact("Created", handOut.handedOutAt().truncatedTo(ChronoUnit.SECONDS).toString());
        fact("Ordered by", handOut.orderedBy());
        fact("Ordered", handOut.units().stream().map(EntryPage::name).toList());
        fact("Files", "%d, with %s".formatted(handOut.fileCount(), bytes(handOut.size())));
        fact("Package", handOut.id().toString());
        write("</dl>\n<h2>Conditions of use</h2>\n<p>%s</p>\n", cover.disclaimer());
        if (handOut.protectedContent()) {
            write("<p><strong>This package holds records that are not public. Do not pass them on.</strong></p>\n");
        }
        for (Unit ordered : cover.ordered()) {
            introduce(ordered);
            subtrees.apply(ordered).forEach(this::describe);
        }
        write("""
                <h2>About this package</h2>
                <p>Each file was verified against the archive's checksum as it was packed. \
                <a href="checksums.sha512">checksums.sha512</a> lists these checksums. \
                The folder metadata holds the descriptions as xIsadg.</p>
                </body>
                </html>
                """);
        out.flush();
    }

    private void introduce(Unit ordered) {
        Effective effective = ordered.effective();
        write(
                "<h2>%s</h2>\n<dl>\n",
                name(
                        ordered.description().referenceCode(),
                        ordered.description().title()));
        fact("Part of", ordered.path().stream().map(EntryPage::name).collect(Collectors.joining(" › ")));
        fact("Creator", effective.inherited().creator());
        fact(
                "Access conditions",
                ConditionsInWords.of(effective.accessConditions().applying()));
        fact(
                "Protected until",
                effective.protectedIndefinitely()
                        ? "further notice"
                        : Objects.toString(effective.protectedUntil(), null));
        fact("Reproduction", effective.inherited().reproConditions());
        write("</dl>\n");
    }

    private void describe(TreeUnit unit) {
        Description description = unit.description();
        write(
                "<article style=\"margin-left: %srem\">\n<h3>%s</h3>\n<dl>\n",
                Integer.toString(Math.min(unit.depth(), DEEPEST_INDENT)),
                name(description.referenceCode(), description.title()));
        fact("Level", description.descriptionLevel().word());
        fact("Dates", description.dates().stream().map(EntryPage::dates).toList());
        fact("Office's reference", description.recordReference());
        fact("Content", description.scopeOfContent());
        if (unit.depth() > 0) {
            fact("Access conditions", ConditionsInWords.of(description.conditions()));
            fact("Reproduction", description.reproConditions());
        }
        for (Contents.Item item : contents.of(unit.id())) {
            AipFile file = item.held().file();
            write(
                    "<dt>%s</dt><dd><a href=\"%s\">%s</a> (%s, %s)</dd>\n",
                    file.replaced() ? "Earlier format" : "File",
                    LINK.escape(item.path()),
                    item.name(),
                    file.mediaType(),
                    bytes(file.size()));
        }
        fact("Not included", contents.isWithheld(unit.id()) ? "Files that are still protected." : null);
        write("</dl>\n</article>\n");
    }

    private void fact(String label, List<String> lines) {
        fact(label, String.join("\n", lines));
    }

    private void fact(String label, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            write("<dt>%s</dt><dd>%s</dd>\n", label, value);
        }
    }

    /** The one way onto the page: every value is escaped. */
    @SuppressWarnings("AnnotateFormatMethod")
    private void write(String markup, String... values) {
        try {
            out.write(markup.formatted(
                    Stream.of(values).map(HtmlEscapers.htmlEscaper()::escape).toArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String name(UnitLabel unit) {
        return name(unit.referenceCode(), unit.title());
    }

    private static String name(@Nullable String referenceCode, String title) {
        return referenceCode == null ? title : referenceCode + " " + title;
    }

    private static String dates(DateRange range) {
        if (range.text() != null) {
            return range.text();
        }
        return Stream.of(end(range.from(), range.fromCirca()), end(range.to(), range.toCirca()))
                .distinct()
                .collect(Collectors.joining(" – "));
    }

    private static String end(@Nullable PartialDate date, boolean circa) {
        return (circa ? "ca. " : "") + Objects.toString(date, "?");
    }

    private static String bytes(long size) {
        return String.format(Locale.ROOT, "%,d bytes", size);
    }
}
