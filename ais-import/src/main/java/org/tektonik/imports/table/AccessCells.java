package org.tektonik.imports.table;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.AccessConditions.Publicity;
import org.tektonik.contract.description.AccessConditionsBuilder;
import org.tektonik.imports.Findings;
import org.tektonik.imports.text.AccessWording;
import org.tektonik.imports.text.Wording;

/** A row's access conditions. A cell that is not understood never opens the unit: it holds it back, with a warning. */
final class AccessCells {
    private static final Pattern YEARS = Pattern.compile("(\\d{1,4})(?:[.,]0)? ?(j\\.?|jahren?|ans|anni|years?)?");

    private final Entry entry;
    private final Findings findings;
    private final AccessConditionsBuilder conditions = AccessConditionsBuilder.builder();
    private final StringJoiner notes = new StringJoiner("\n");
    private boolean held;

    AccessCells(Entry entry, Findings findings) {
        this.entry = entry;
        this.findings = findings;
    }

    AccessConditions read() {
        filled("accessConditions.notes").ifPresent(notes::add);
        filled("closurePeriodYears").ifPresent(this::period);
        filled("closedUntil")
                .ifPresent(text -> DateCells.lastDay(text.strip())
                        .ifPresentOrElse(conditions::closedUntil, () -> hold("closedUntil")));
        conditions
                .personalData(flag("personalData"))
                .descriptionPublic(flag("descriptionPublic"))
                .internal(flag("internal"));
        filled("openToThePublic").ifPresent(text -> conditions.openToThePublic(publicity("openToThePublic", text)));
        filled("access").ifPresent(text -> {
            Publicity publicity = publicity("access", text);
            if (conditions.openToThePublic() == null || publicity == Publicity.NOT_PUBLIC) {
                conditions.openToThePublic(publicity);
            }
        });
        if (held) {
            conditions.openToThePublic(Publicity.NOT_PUBLIC);
        }
        return conditions
                .closurePeriodCategory(entry.text("closurePeriodCategory"))
                .closurePeriodNotes(entry.text("closurePeriodNotes"))
                .classification(entry.text("classification"))
                .otherConditions(Stream.of("otherConditions", "access")
                        .flatMap(column -> filled(column).stream())
                        .collect(Collectors.joining("\n")))
                .notes(notes.toString())
                .build();
    }

    /** A bare number of four digits may well be the year in which the period ends. */
    private void period(String text) {
        Matcher years = YEARS.matcher(Wording.plain(text));
        if (years.matches()
                && (years.group(1).length() < 4
                        || years.group(2) != null
                        || entry.header().isExport())) {
            conditions.closurePeriodYears(Integer.valueOf(years.group(1)));
        } else {
            hold("closurePeriodYears");
        }
    }

    private @Nullable Boolean flag(String column) {
        Optional<Boolean> flag = filled(column).flatMap(AccessWording::yesOrNo);
        if (flag.isEmpty() && filled(column).isPresent()) {
            hold(column);
        }
        return flag.orElse(null);
    }

    private Publicity publicity(String column, String text) {
        Optional<Boolean> yes = column.equals("access") ? Optional.empty() : AccessWording.yesOrNo(text);
        Publicity publicity = yes.map(open -> open ? Publicity.PUBLIC : Publicity.NOT_PUBLIC)
                .orElseGet(() -> AccessWording.publicity(text, entry.place(column), findings));
        if (yes.isEmpty()
                && publicity == Publicity.NOT_PUBLIC
                && !text.equals(publicity.word())
                && !column.equals("access")) {
            note(column);
        }
        return publicity;
    }

    private void hold(String column) {
        held = true;
        note(column);
        String message = "\"%.60s\" is not understood as %s, so the unit counts as not public.";
        findings.warning(
                "unknown-access",
                entry.place(column),
                message.formatted(entry.text(column), entry.place(column).element()));
    }

    private void note(String column) {
        notes.add(entry.place(column).element() + ": " + entry.text(column));
    }

    private Optional<String> filled(String column) {
        return Optional.of(entry.text(column)).filter(text -> !text.isEmpty());
    }
}
