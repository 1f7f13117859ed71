package org.tektonik.export.ead;

/** The two versions of EAD in use. */
public enum EadVersion {
    EAD_2002("urn:isbn:1-931666-22-9", "type"),
    EAD_3("http://ead3.archivists.org/schema/", "localtype");

    private final String namespace;
    private final String typeAttribute;

    EadVersion(String namespace, String typeAttribute) {
        this.namespace = namespace;
        this.typeAttribute = typeAttribute;
    }

    String namespace() {
        return namespace;
    }

    String typeAttribute() {
        return typeAttribute;
    }
}
