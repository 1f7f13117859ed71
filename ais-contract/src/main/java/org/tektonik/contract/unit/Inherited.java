package org.tektonik.contract.unit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;
import org.tektonik.contract.description.Description;

/** The inherited elements: each as the unit states it, else as the nearest unit above does. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Inherited(
        @Nullable String referenceCode,
        @Nullable String creator,
        @Nullable String administrativeBiographicalHistory,
        @Nullable String archivalHistory,
        @Nullable String sourceOfAcquisition,
        @Nullable String appraisalDestructionNote,
        @Nullable String accruals,
        @Nullable String arrangement,
        @Nullable String reproConditions,
        @Nullable String languageScripts,
        @Nullable String findingAids,
        @Nullable String existenceLocationOriginals,
        @Nullable String existenceLocationCopies,
        @Nullable String relatedUnitsNote,
        @Nullable String publicationNote,
        @Nullable String note,
        @Nullable String archivistsNote,
        @Nullable String rulesOfConventions,
        @Nullable String recordReference,
        List<String> aipReference,
        List<LocalDate> dateOfDescriptions) {
    public Inherited {
        aipReference = Values.list("aipReference", aipReference);
        dateOfDescriptions = Values.list("dateOfDescriptions", dateOfDescriptions);
    }

    /** Takes the inherited elements from a description that has them filled in. */
    public static Inherited of(Description filled) {
        return new Inherited(
                filled.referenceCode(),
                filled.creator(),
                filled.administrativeBiographicalHistory(),
                filled.archivalHistory(),
                filled.sourceOfAcquisition(),
                filled.appraisalDestructionNote(),
                filled.accruals(),
                filled.arrangement(),
                filled.reproConditions(),
                filled.languageScripts(),
                filled.findingAids(),
                filled.existenceLocationOriginals(),
                filled.existenceLocationCopies(),
                filled.relatedUnitsNote(),
                filled.publicationNote(),
                filled.note(),
                filled.archivistsNote(),
                filled.rulesOfConventions(),
                filled.recordReference(),
                filled.aipReference(),
                filled.dateOfDescriptions());
    }

    /** The stated description, with what it inherits filled in. */
    public Description fill(Description stated) {
        return stated.toBuilder()
                .referenceCode(referenceCode)
                .creator(creator)
                .administrativeBiographicalHistory(administrativeBiographicalHistory)
                .archivalHistory(archivalHistory)
                .sourceOfAcquisition(sourceOfAcquisition)
                .appraisalDestructionNote(appraisalDestructionNote)
                .accruals(accruals)
                .arrangement(arrangement)
                .reproConditions(reproConditions)
                .languageScripts(languageScripts)
                .findingAids(findingAids)
                .existenceLocationOriginals(existenceLocationOriginals)
                .existenceLocationCopies(existenceLocationCopies)
                .relatedUnitsNote(relatedUnitsNote)
                .publicationNote(publicationNote)
                .note(note)
                .archivistsNote(archivistsNote)
                .rulesOfConventions(rulesOfConventions)
                .recordReference(recordReference)
                .aipReference(aipReference)
                .dateOfDescriptions(dateOfDescriptions)
                .build();
    }
}
