package org.tektonik.domain.unit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.unit.Inherited;
import org.tektonik.domain.protection.Audience;
import org.tektonik.domain.protection.PlacedUnit;

/** What a unit inherits: each element from the nearest unit that states it. */
public final class Inheritance {
    private final List<PlacedUnit> chain;
    private final List<Description> shown;
    private final Map<String, UUID> sources = new LinkedHashMap<>();
    private final Inherited elements;
    private final AccessConditions conditions;

    /** For the last of the units, which lead from the root down to it. What the audience may not see is not passed on. */
    public Inheritance(List<PlacedUnit> chain, Audience audience) {
        this.chain = chain;
        this.shown =
                chain.stream().map(unit -> audience.shown(unit.description())).toList();
        this.elements = inheritElements();
        this.conditions = inheritConditions();
    }

    public Inherited elements() {
        return elements;
    }

    /** The conditions that apply, with the period that results from them. */
    public AccessConditions conditions() {
        return conditions;
    }

    /** For each inherited attribute, the unit that states it. */
    public Map<String, UUID> sources() {
        return Collections.unmodifiableMap(sources);
    }

    private Inherited inheritElements() {
        DescriptionBuilder filled = Description.of(DescriptionLevel.ITEM, "inherited");
        for (TextElement element : TextElement.values()) {
            if (element.inherited()) {
                element.set(filled, nearest(element.word(), element::in));
            }
        }
        return Inherited.of(filled.aipReference(nearest("aipReference", Description::aipReference))
                .dateOfDescriptions(nearest("dateOfDescriptions", Description::dateOfDescriptions))
                .build());
    }

    private AccessConditions inheritConditions() {
        condition("closurePeriodYears", AccessConditions::closurePeriodYears);
        return new AccessConditions(
                chain.get(chain.size() - 1).placement().closureYears(),
                condition("closurePeriodCategory", AccessConditions::closurePeriodCategory),
                condition("closurePeriodNotes", AccessConditions::closurePeriodNotes),
                condition("closedUntil", AccessConditions::closedUntil),
                condition("personalData", AccessConditions::personalData),
                condition("descriptionPublic", AccessConditions::descriptionPublic),
                condition("openToThePublic", AccessConditions::openToThePublic),
                condition("internal", AccessConditions::internal),
                condition("classification", AccessConditions::classification),
                condition("otherConditions", AccessConditions::otherConditions),
                condition("notes", AccessConditions::notes));
    }

    private <T> @Nullable T condition(String attribute, Function<AccessConditions, @Nullable T> value) {
        return nearest("accessConditions." + attribute, description -> value.apply(description.conditions()));
    }

    private <T> @Nullable T nearest(String attribute, Function<Description, @Nullable T> valueIn) {
        int own = chain.size() - 1;
        for (int i = own; i >= 0; i--) {
            T value = valueIn.apply(shown.get(i));
            if (value != null && !value.equals(List.of())) {
                if (i < own) {
                    sources.put(attribute, chain.get(i).id());
                }
                return value;
            }
        }
        return null;
    }
}
