package org.tektonik.export.rico;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.accession.Accession;
import org.tektonik.contract.accession.AccessionDetails;
import org.tektonik.contract.authority.AuthorityRecord;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.provenance.Provenance;
import org.tektonik.contract.provenance.ProvenanceDetails;
import org.tektonik.contract.right.Subject;
import org.tektonik.contract.unit.Links;

/** What each object states in RiC-O. No two objects state the same, so their statements can simply be joined. */
public record RicoMapping(Iris iris) {
    /** The texts of a unit that have a property. */
    static final Map<TextElement, Rico> TEXTS = new EnumMap<>(Map.of(
            TextElement.REFERENCE_CODE, Rico.IDENTIFIER,
            TextElement.SCOPE_OF_CONTENT, Rico.SCOPE_AND_CONTENT,
            TextElement.ARCHIVAL_HISTORY, Rico.HISTORY,
            TextElement.ACCRUALS, Rico.ACCRUALS,
            TextElement.ARRANGEMENT, Rico.STRUCTURE,
            TextElement.REPRO_CONDITIONS, Rico.CONDITIONS_OF_USE,
            TextElement.NOTE, Rico.NOTE));

    /** What is stated on the unit itself, and both directions of the link to its parent. */
    public List<Triple> unit(UUID id, @Nullable UUID parent, Description stated, Links links) {
        String iri = iris.of(Subject.UNITS, id);
        DescriptionLevel level = stated.descriptionLevel();
        boolean copy = level == DescriptionLevel.REPRESENTATION;
        About unit = new About(
                        iri, copy ? Rico.INSTANTIATION : level == DescriptionLevel.ITEM ? Rico.RECORD : Rico.RECORD_SET)
                .text(Rico.TITLE, stated.title())
                .text(Rico.TYPE, level.word())
                .text(Rico.CONDITIONS_OF_ACCESS, stated.conditions().otherConditions());
        recordSetType(level).ifPresent(type -> unit.link(Rico.HAS_RECORD_SET_TYPE, Rico.RECORD_SET_TYPES + type));
        TEXTS.forEach((element, property) -> unit.text(property, element.in(stated)));
        stated.dates().forEach(date -> unit.span(date.from(), date.to()).text(Rico.DATE, date.text()));
        stated.extentMedium()
                .forEach(extent ->
                        unit.text(copy ? Rico.INSTANTIATION_EXTENT : Rico.RECORD_RESOURCE_EXTENT, inWords(extent)));
        if (parent != null) {
            String above = iris.of(Subject.UNITS, parent);
            unit.link(copy ? Rico.IS_INSTANTIATION_OF : Rico.IS_DIRECTLY_INCLUDED_IN, above)
                    .linkFrom(above, copy ? Rico.HAS_INSTANTIATION : Rico.DIRECTLY_INCLUDES);
        }
        link(unit, Rico.IS_AFFECTED_BY, Subject.ACCESSIONS, links.associatedAccession());
        link(unit, Rico.HAS_SUBJECT, Subject.AUTHORITY_RECORDS, links.associatedAuthorityRecord());
        link(unit, Rico.IS_RELATED_TO, Subject.UNITS, links.relatedUnitsOfDescription());
        if (stated.creator() != null || stated.administrativeBiographicalHistory() != null) {
            unit.link(Rico.HAS_CREATOR, iri + "#creator")
                    .with(new About(iri + "#creator", Rico.AGENT)
                            .text(Rico.NAME, stated.creator())
                            .text(Rico.HISTORY, stated.administrativeBiographicalHistory()));
        }
        return unit.triples();
    }

    public List<Triple> accession(Accession accession) {
        AccessionDetails details = accession.details();
        PartialDate received = details.receptionDate() == null ? null : PartialDate.of(details.receptionDate());
        return new About(iris.of(Subject.ACCESSIONS, accession.id()), Rico.ACTIVITY)
                .text(Rico.TYPE, "accession")
                .text(Rico.NAME, details.title())
                .text(Rico.IDENTIFIER, accession.number())
                .text(Rico.GENERAL_DESCRIPTION, details.description())
                .span(received, received)
                .triples();
    }

    public List<Triple> provenance(Provenance provenance) {
        ProvenanceDetails details = provenance.details();
        About agent = new About(iris.of(Subject.PROVENANCES, provenance.id()), Rico.AGENT)
                .text(Rico.TYPE, "provenance")
                .text(Rico.NAME, details.name())
                .text(Rico.HISTORY, details.history())
                .text(Rico.GENERAL_DESCRIPTION, details.function())
                .span(details.beginOfExistence(), details.endOfExistence());
        link(agent, Rico.IS_PARTICIPANT_IN, Subject.ACCESSIONS, provenance.associatedAccession());
        link(
                agent,
                Rico.IS_EQUIVALENT_TO,
                Subject.AUTHORITY_RECORDS,
                Stream.ofNullable(details.organisation()).toList());
        return agent.triples();
    }

    public List<Triple> authority(AuthorityRecord record) {
        Rico type =
                switch (record.kind()) {
                    case PERSON -> Rico.PERSON;
                    case ORGANISATION -> Rico.CORPORATE_BODY;
                    case FAMILY -> Rico.FAMILY;
                    case PLACE -> Rico.PLACE;
                    case TOPIC, OTHER -> Rico.THING;
                };
        About named =
                new About(iris.of(Subject.AUTHORITY_RECORDS, record.id()), type).text(Rico.NAME, record.heading());
        link(
                named,
                Rico.HAS_SUCCESSOR,
                Subject.AUTHORITY_RECORDS,
                record.details().follower());
        link(
                named,
                Rico.IS_SUCCESSOR_OF,
                Subject.AUTHORITY_RECORDS,
                record.details().predecessor());
        return named.triples();
    }

    /** Such as "0.5 lfm Papier". */
    public static String inWords(Extent extent) {
        return Stream.of(
                        extent.quantity() == null ? null : extent.quantity().toPlainString(),
                        extent.unit(),
                        extent.medium(),
                        extent.description())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    private void link(About source, Rico property, Subject kind, List<UUID> targets) {
        targets.forEach(target -> source.link(property, iris.of(kind, target)));
    }

    private static Optional<String> recordSetType(DescriptionLevel level) {
        return switch (level) {
            case FONDS -> Optional.of("Fonds");
            case SERIES, SUB_SERIES -> Optional.of("Series");
            case FILE, SUB_FILE -> Optional.of("File");
            case DEPARTMENT, SUB_FONDS, ITEM, REPRESENTATION, OTHER_LEVEL -> Optional.empty();
        };
    }
}
