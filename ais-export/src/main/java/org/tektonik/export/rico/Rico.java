package org.tektonik.export.rico;

/** The terms of RiC-O that the mapping uses. */
public enum Rico {
    RECORD_SET("RecordSet"),
    RECORD("Record"),
    INSTANTIATION("Instantiation"),
    ACTIVITY("Activity"),
    AGENT("Agent"),
    PERSON("Person"),
    CORPORATE_BODY("CorporateBody"),
    FAMILY("Family"),
    PLACE("Place"),
    THING("Thing"),

    TITLE("title"),
    NAME("name"),
    IDENTIFIER("identifier"),
    TYPE("type"),
    DATE("date"),
    BEGINNING_DATE("beginningDate"),
    END_DATE("endDate"),
    RECORD_RESOURCE_EXTENT("recordResourceExtent"),
    INSTANTIATION_EXTENT("instantiationExtent"),
    SCOPE_AND_CONTENT("scopeAndContent"),
    HISTORY("history"),
    ACCRUALS("accruals"),
    STRUCTURE("structure"),
    CONDITIONS_OF_ACCESS("conditionsOfAccess"),
    CONDITIONS_OF_USE("conditionsOfUse"),
    GENERAL_DESCRIPTION("generalDescription"),
    NOTE("note"),

    HAS_RECORD_SET_TYPE("hasRecordSetType"),
    DIRECTLY_INCLUDES("directlyIncludes"),
    IS_DIRECTLY_INCLUDED_IN("isDirectlyIncludedIn"),
    HAS_INSTANTIATION("hasOrHadInstantiation"),
    IS_INSTANTIATION_OF("isOrWasInstantiationOf"),
    HAS_CREATOR("hasCreator"),
    IS_AFFECTED_BY("isOrWasAffectedBy"),
    IS_PARTICIPANT_IN("isOrWasParticipantIn"),
    HAS_SUBJECT("hasOrHadSubject"),
    IS_RELATED_TO("isRelatedTo"),
    IS_EQUIVALENT_TO("isEquivalentTo"),
    HAS_SUCCESSOR("hasSuccessor"),
    IS_SUCCESSOR_OF("isSuccessorOf");

    public static final String NAMESPACE = "https://www.ica.org/standards/RiC/ontology#";
    public static final String RECORD_SET_TYPES = "https://www.ica.org/standards/RiC/vocabularies/recordSetTypes#";

    private final String iri;

    Rico(String name) {
        iri = NAMESPACE + name;
    }

    public String iri() {
        return iri;
    }
}
