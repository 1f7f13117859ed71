package org.tektonik.contract.export;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.TextElement;

/**
 * A column of an exported table that holds one attribute of the description, and is named after it.
 *
 * @param condition whether the attribute lies inside {@code accessConditions}
 */
public record TableColumn(String name, boolean condition, Function<Description, @Nullable Object> getter) {
    public static final List<TableColumn> ALL = Stream.of(
                    Stream.of(
                            of("referenceCode", Description::referenceCode),
                            of("title", Description::title),
                            of("descriptionLevel", Description::descriptionLevel),
                            of("levelName", Description::levelName),
                            of("dates", Description::dates),
                            of("extentMedium", Description::extentMedium),
                            of("form", Description::form)),
                    Stream.of(TextElement.values())
                            .filter(element -> element != TextElement.REFERENCE_CODE)
                            .map(element -> of(element.word(), element::in)),
                    Stream.of(
                            condition("closurePeriodYears", AccessConditions::closurePeriodYears),
                            condition("closurePeriodCategory", AccessConditions::closurePeriodCategory),
                            condition("closurePeriodNotes", AccessConditions::closurePeriodNotes),
                            condition("closedUntil", AccessConditions::closedUntil),
                            condition("personalData", AccessConditions::personalData),
                            condition("descriptionPublic", AccessConditions::descriptionPublic),
                            condition("openToThePublic", AccessConditions::openToThePublic),
                            condition("internal", AccessConditions::internal),
                            condition("classification", AccessConditions::classification),
                            condition("otherConditions", AccessConditions::otherConditions),
                            condition("accessConditions.notes", AccessConditions::notes),
                            of("aipReference", Description::aipReference),
                            of("dateOfDescriptions", Description::dateOfDescriptions),
                            of("primaryDataLocator", Description::primaryDataLocator),
                            of("secondaryDataLocator", Description::secondaryDataLocator),
                            of("internalText", Description::internalText),
                            of("metadataWrapper", Description::metadataWrapper),
                            of("xmlData", Description::xmlData)))
            .flatMap(columns -> columns)
            .toList();

    /** Columns that tell of links and status. An update does not take them over. */
    public static final List<String> FIXED = List.of(
            "container", "containerType", "barcode", "persons", "families", "organisations", "publicationStatus");

    private static TableColumn of(String name, Function<Description, @Nullable Object> getter) {
        return new TableColumn(name, false, getter);
    }

    private static TableColumn condition(String name, Function<AccessConditions, @Nullable Object> getter) {
        return new TableColumn(name, true, description -> getter.apply(description.conditions()));
    }

    /** The value, which is null for an empty list too. */
    public @Nullable Object in(Description description) {
        Object value = getter.apply(description);
        return value instanceof List<?> list && list.isEmpty() ? null : value;
    }

    public String attribute() {
        return name.substring(name.indexOf('.') + 1);
    }
}
