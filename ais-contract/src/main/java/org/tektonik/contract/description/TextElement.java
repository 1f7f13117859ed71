package org.tektonik.contract.description;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;

/** The optional elements that hold free text, for code that treats them alike: inheritance, search, forms and tables. */
@SuppressWarnings("ImmutableEnumChecker") // The functions are method references, which hold no state.
public enum TextElement implements Worded {
    REFERENCE_CODE("referenceCode", Description::referenceCode, DescriptionBuilder::referenceCode),
    CREATOR("creator", Description::creator, DescriptionBuilder::creator),
    ADMINISTRATIVE_BIOGRAPHICAL_HISTORY(
            "administrativeBiographicalHistory",
            Description::administrativeBiographicalHistory,
            DescriptionBuilder::administrativeBiographicalHistory),
    ARCHIVAL_HISTORY("archivalHistory", Description::archivalHistory, DescriptionBuilder::archivalHistory),
    SOURCE_OF_ACQUISITION(
            "sourceOfAcquisition", Description::sourceOfAcquisition, DescriptionBuilder::sourceOfAcquisition),
    SCOPE_OF_CONTENT("scopeOfContent", Description::scopeOfContent, DescriptionBuilder::scopeOfContent),
    APPRAISAL_DESTRUCTION_NOTE(
            "appraisalDestructionNote",
            Description::appraisalDestructionNote,
            DescriptionBuilder::appraisalDestructionNote),
    ACCRUALS("accruals", Description::accruals, DescriptionBuilder::accruals),
    ARRANGEMENT("arrangement", Description::arrangement, DescriptionBuilder::arrangement),
    REPRO_CONDITIONS("reproConditions", Description::reproConditions, DescriptionBuilder::reproConditions),
    LANGUAGE_SCRIPTS("languageScripts", Description::languageScripts, DescriptionBuilder::languageScripts),
    PHYSICAL_TECHNICAL("physicalTechnical", Description::physicalTechnical, DescriptionBuilder::physicalTechnical),
    FINDING_AIDS("findingAids", Description::findingAids, DescriptionBuilder::findingAids),
    EXISTENCE_LOCATION_ORIGINALS(
            "existenceLocationOriginals",
            Description::existenceLocationOriginals,
            DescriptionBuilder::existenceLocationOriginals),
    EXISTENCE_LOCATION_COPIES(
            "existenceLocationCopies",
            Description::existenceLocationCopies,
            DescriptionBuilder::existenceLocationCopies),
    RELATED_UNITS_NOTE("relatedUnitsNote", Description::relatedUnitsNote, DescriptionBuilder::relatedUnitsNote),
    PUBLICATION_NOTE("publicationNote", Description::publicationNote, DescriptionBuilder::publicationNote),
    NOTE("note", Description::note, DescriptionBuilder::note),
    ARCHIVISTS_NOTE("archivistsNote", Description::archivistsNote, DescriptionBuilder::archivistsNote),
    RULES_OF_CONVENTIONS("rulesOfConventions", Description::rulesOfConventions, DescriptionBuilder::rulesOfConventions),
    RECORD_REFERENCE("recordReference", Description::recordReference, DescriptionBuilder::recordReference);

    private final String word;
    private final Function<Description, @Nullable String> getter;
    private final BiConsumer<DescriptionBuilder, @Nullable String> setter;

    TextElement(
            String word,
            Function<Description, @Nullable String> getter,
            BiConsumer<DescriptionBuilder, @Nullable String> setter) {
        this.word = word;
        this.getter = getter;
        this.setter = setter;
    }

    @Override
    public String word() {
        return word;
    }

    public @Nullable String in(Description description) {
        return getter.apply(description);
    }

    public void set(DescriptionBuilder description, @Nullable String text) {
        setter.accept(description, text);
    }

    /** The data dictionary has every element inherited that it does not aggregate. */
    public boolean inherited() {
        return this != SCOPE_OF_CONTENT && this != PHYSICAL_TECHNICAL;
    }
}
