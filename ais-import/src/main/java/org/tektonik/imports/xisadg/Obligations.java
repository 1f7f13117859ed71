package org.tektonik.imports.xisadg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tektonik.contract.description.Description;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;

/**
 * Checks that each inherited or aggregated element stands on at least one level of every path, as the data dictionary
 * demands. Real files often break this, so it warns, and only once for each element.
 */
final class Obligations {
    private record Rule(String element, String obligation, Predicate<Description> metBy) {}

    private static final List<Rule> RULES = List.of(
            new Rule("referenceCode", "inherited", unit -> unit.referenceCode() != null),
            new Rule("creator", "inherited", unit -> unit.creator() != null),
            new Rule("acqInfo", "inherited", unit -> unit.sourceOfAcquisition() != null),
            new Rule("recordReference", "inherited", unit -> unit.recordReference() != null),
            new Rule("aipReference", "inherited", unit -> !unit.aipReference().isEmpty()),
            new Rule("dates", "aggregated", unit -> !unit.dates().isEmpty()),
            new Rule("extentMedium", "aggregated", unit -> !unit.extentMedium().isEmpty()),
            new Rule("scopeContent", "aggregated", unit -> !unit.form().isEmpty() || unit.scopeOfContent() != null),
            new Rule("accessConditions", "aggregated", unit -> unit.accessConditions() != null),
            new Rule("physTech", "aggregated", unit -> unit.physicalTechnical() != null));

    private record Level(List<Rule> unmet, Aggregate aggregate, Place place) {}

    private record Breach(Place first, long count) {}

    private final Deque<Level> path = new ArrayDeque<>();
    private final Map<Rule, Breach> breaches = new LinkedHashMap<>();
    private final Findings findings;
    private boolean atLowestUnit;

    Obligations(Findings findings) {
        this.findings = findings;
    }

    void enter(Description unit, Place place) {
        Level above = path.peek();
        List<Rule> unmet = (above == null ? RULES : above.unmet())
                .stream().filter(rule -> !rule.metBy().test(unit)).toList();
        path.push(new Level(
                unmet, new Aggregate(unit, place, above == null ? null : above.aggregate(), findings), place));
        atLowestUnit = true;
    }

    void leave() {
        Level level = path.pop();
        level.aggregate().close();
        if (atLowestUnit) {
            for (Rule rule : level.unmet()) {
                breaches.merge(
                        rule, new Breach(level.place(), 1), (all, one) -> new Breach(all.first(), all.count() + 1));
            }
        }
        atLowestUnit = false;
    }

    void report() {
        String message =
                "<%s> is %s and must stand on some level. It is on none for %s of the lowest units, first here.";
        breaches.forEach((rule, breach) -> findings.warning(
                rule.obligation() + "-element",
                new Place(breach.first().file(), breach.first().line(), rule.element()),
                message.formatted(rule.element(), rule.obligation(), breach.count())));
    }
}
