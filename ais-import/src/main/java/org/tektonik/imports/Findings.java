package org.tektonik.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Finding;
import org.tektonik.contract.Finding.Severity;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.Values;

/** Collects what is wrong with one source. It is capped, so that a hopeless file costs little. Any thread may use it. */
public final class Findings {
    public static final int MAX_ERRORS = 100;
    public static final int MAX_WARNINGS_PER_CODE = 20;

    /** Messages quote the file, which may hold a megabyte where a word belongs. */
    private static final int MAX_MESSAGE = 600;

    private final List<Finding> errors = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private final Map<String, Long> warningCounts = new LinkedHashMap<>();

    public void warning(String code, Place place, String message) {
        add(finding(Severity.WARNING, code, place, message));
    }

    /** Notes an error and returns, unless it is the last that the cap allows. */
    public void error(String code, Place place, String message) {
        add(finding(Severity.ERROR, code, place, message));
    }

    public synchronized void add(Finding finding) {
        if (finding.severity() == Severity.ERROR) {
            errors.add(finding);
            if (errors.size() >= MAX_ERRORS) {
                throw refusal(ProblemType.INVALID_INPUT);
            }
        } else if (warningCounts.merge(finding.code(), 1L, Long::sum) <= MAX_WARNINGS_PER_CODE) {
            warnings.add(finding);
        }
    }

    /** Notes an error after which reading cannot go on, and gives the refusal to throw. */
    public AisException fatal(String code, Place place, String message) {
        return fatal(ProblemType.INVALID_INPUT, code, place, message);
    }

    public synchronized AisException fatal(ProblemType type, String code, Place place, String message) {
        errors.add(finding(Severity.ERROR, code, place, message));
        return refusal(type);
    }

    /** Makes a value. If its record refuses what it is given, that becomes an error at this place. */
    public <T> Optional<T> attempt(Place place, Supplier<T> value) {
        try {
            return Optional.of(value.get());
        } catch (AisException refused) {
            boolean notTheValue = refused.problem().status() >= 500 || refused.is(ProblemType.WRITE_CONFLICT);
            if (notTheValue || !refused.problem().findings().isEmpty()) {
                throw refused;
            }
            error("invalid-value", place, refused.problem().detail());
            return Optional.empty();
        }
    }

    public synchronized boolean hasErrors() {
        return !errors.isEmpty();
    }

    public synchronized void refuseIfErrors() {
        if (hasErrors()) {
            throw refusal(ProblemType.INVALID_INPUT);
        }
    }

    /** Errors, then warnings, then how many warnings of each code were left out. */
    public synchronized List<Finding> all() {
        List<Finding> all = new ArrayList<>(errors);
        all.addAll(warnings);
        warningCounts.forEach((code, count) -> {
            if (count > MAX_WARNINGS_PER_CODE) {
                String message = (count - MAX_WARNINGS_PER_CODE) + " more warnings of this kind are not listed.";
                all.add(new Finding(Severity.WARNING, code, message, null, null, null));
            }
        });
        return all;
    }

    private AisException refusal(ProblemType type) {
        String count = errors.size() >= MAX_ERRORS ? "at least " + MAX_ERRORS : String.valueOf(errors.size());
        String first = errors.get(0).describe();
        String detail = errors.size() == 1 ? first : "There are %s errors. The first: %s".formatted(count, first);
        return AisException.of(Problem.of(type, detail).with(all()));
    }

    private static Finding finding(Severity severity, String code, Place place, String message) {
        return new Finding(
                severity,
                code,
                printable(message),
                printable(place.file()),
                place.line(),
                place.element() == null ? null : printable(place.element()));
    }

    /** Findings end up in terminals and in the database, where control characters do harm. */
    private static String printable(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints()
                .limit(MAX_MESSAGE)
                .forEach(c -> line.appendCodePoint(Values.isTextCharacter(c) && !Character.isISOControl(c) ? c : ' '));
        return line.length() < text.length() ? line + "…" : line.toString();
    }
}
