package org.tektonik.export.rico;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Worded;
import org.tektonik.contract.right.Subject;

/**
 * How objects are named: {@code ADDRESS/id/units/ID} and the like, which the server resolves.
 *
 * @param address that of the server; where none runs, as in a conversion, names are {@code urn:uuid:ID}
 */
public record Iris(@Nullable String address) {
    private static final Pattern PATH =
            Pattern.compile("/id/(units|accessions|provenances|authority-records)/(" + Ids.PATTERN + ")(?:#creator)?");

    /** The object that an IRI names, or names a part of. */
    public record Named(Subject kind, UUID id) {}

    public String of(Subject kind, UUID id) {
        return address == null ? "urn:uuid:" + id : address + "/id/" + kind.word() + "/" + id;
    }

    public Optional<Named> resolve(String iri) {
        if (address == null || !iri.startsWith(address)) {
            return Optional.empty();
        }
        Matcher path = PATH.matcher(iri.substring(address.length()));
        return path.matches()
                ? Optional.of(
                        new Named(Worded.parse(Subject.class, "kind", path.group(1)), UUID.fromString(path.group(2))))
                : Optional.empty();
    }
}
