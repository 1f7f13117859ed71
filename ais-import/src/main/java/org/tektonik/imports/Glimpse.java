package org.tektonik.imports;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tektonik.imports.source.Source;
import org.tektonik.imports.source.SourceFile;
import org.tektonik.imports.xml.XmlCursor;

/**
 * Enough of a source to tell its format. Its name plays no part.
 *
 * @param root the root element, if the source's document is XML
 */
public record Glimpse(Source source, @Nullable Root root) {
    /** The namespace is empty if there is none. */
    public record Root(String namespace, String name, Place place) {}

    static Glimpse of(Source source) {
        Optional<SourceFile> xml = source.document().filter(XmlCursor::looksLikeXml);
        if (xml.isEmpty()) {
            return new Glimpse(source, null);
        }
        // The reader meets any warning again, so these findings matter only if they refuse the file.
        try (XmlCursor cursor = XmlCursor.open(xml.get(), new Findings())) {
            return new Glimpse(source, new Root(cursor.namespace(), cursor.name(), cursor.place()));
        }
    }

    /** Whether this is XML with that root element, in any namespace. */
    public boolean hasRoot(String name) {
        return root != null && root.name().equals(name);
    }

    Place place() {
        return root == null ? Place.of(source.name()) : root.place();
    }

    String describe() {
        if (root != null) {
            return "XML with the root element <" + root.name() + ">";
        }
        return source.document()
                .map(file -> file.size() == 0 ? "an empty file" : "a file of an unknown format")
                .orElse("a folder or zip without " + Source.SIP_METADATA);
    }
}
