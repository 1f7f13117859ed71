package org.tektonik.imports.findingaid;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tektonik.contract.description.DataLocator;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.description.InternalText;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.description.XmlData;

/** A description while its elements are collected, in whatever order and number the file has them. */
public final class Draft {
    private final Map<TextElement, StringBuilder> texts = new EnumMap<>(TextElement.class);
    private final List<DateRange> dates = new ArrayList<>();
    private final List<Extent> extents = new ArrayList<>();
    private final List<Form> forms = new ArrayList<>();
    private final List<String> aipReferences = new ArrayList<>();
    private final List<LocalDate> descriptionDates = new ArrayList<>();
    private final List<DataLocator> primaryLocators = new ArrayList<>();
    private final List<DataLocator> secondaryLocators = new ArrayList<>();
    private final List<InternalText> internalTexts = new ArrayList<>();
    private final List<Property> properties = new ArrayList<>();
    private final List<XmlData> xmlData = new ArrayList<>();

    /** Adds to what the element holds already, after the separator. */
    public void append(TextElement element, String separator, String text) {
        if (!text.isBlank()) {
            StringBuilder all = texts.computeIfAbsent(element, first -> new StringBuilder());
            all.append(all.isEmpty() ? "" : separator).append(text);
        }
    }

    public void add(DateRange date) {
        dates.add(date);
    }

    public void add(Extent extent) {
        extents.add(extent);
    }

    public void add(Form form) {
        forms.add(form);
    }

    public void add(InternalText text) {
        internalTexts.add(text);
    }

    public void add(Property property) {
        properties.add(property);
    }

    public void add(XmlData data) {
        xmlData.add(data);
    }

    public void addAipReference(String reference) {
        if (!reference.isBlank()) {
            aipReferences.add(reference);
        }
    }

    public void addLocator(boolean primary, DataLocator locator) {
        (primary ? primaryLocators : secondaryLocators).add(locator);
    }

    /** What is no day is kept in the metadata wrapper. */
    public void addDescriptionDate(String text) {
        PartialDate.parse(text.substring(0, Math.min(text.length(), 10)))
                .filter(date -> date.precision() == PartialDate.Precision.DAY)
                .ifPresentOrElse(day -> descriptionDates.add(day.firstDay()), () -> keep("dateOfDescriptions", text));
    }

    /** Keeps a value that has no home in ISAD(G), unless it is blank. */
    public void keep(String key, String value) {
        if (!value.isBlank()) {
            properties.add(Property.of(key, value));
        }
    }

    public DescriptionBuilder build(DescriptionLevel level, String title) {
        DescriptionBuilder description = Description.of(level, title)
                .dates(dates)
                .extentMedium(extents)
                .form(forms)
                .aipReference(aipReferences)
                .dateOfDescriptions(descriptionDates)
                .primaryDataLocator(primaryLocators)
                .secondaryDataLocator(secondaryLocators)
                .internalText(internalTexts)
                .metadataWrapper(properties)
                .xmlData(xmlData);
        texts.forEach((element, text) -> element.set(description, text.toString()));
        return description;
    }
}
