package org.tektonik.export.rico;

import org.jspecify.annotations.Nullable;

/**
 * One statement of RDF. Subject and predicate are IRIs.
 *
 * @param datatype that of a literal object; absent if the object is an IRI
 */
public record Triple(
        String subject,
        String predicate,
        String object,
        @Nullable String datatype) {
    public static final String IS_A = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
    public static final String XSD = "http://www.w3.org/2001/XMLSchema#";
    public static final String STRING = XSD + "string";
}
