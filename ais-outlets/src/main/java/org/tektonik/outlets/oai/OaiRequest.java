package org.tektonik.outlets.oai;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;

/** A request whose verb has the arguments it needs, each once and in the form that the protocol prescribes. */
record OaiRequest(Verb verb, Map<String, String> arguments) {
    static final String TOKEN = "resumptionToken";

    private static final Pattern SPEC = Pattern.compile("[\\w\\-.!~*'()]{1,200}");
    private static final Pattern DATESTAMP = Pattern.compile("(?!0000)\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d:[0-5]\\dZ)?");
    private static final int DAY_LENGTH = "2000-01-01".length();

    /** An argument with a question mark is optional. A resumption token stands alone. */
    enum Verb {
        IDENTIFY("Identify", ""),
        LIST_METADATA_FORMATS("ListMetadataFormats", "identifier?"),
        LIST_SETS("ListSets", "resumptionToken?"),
        GET_RECORD("GetRecord", "identifier metadataPrefix"),
        LIST_IDENTIFIERS("ListIdentifiers", "metadataPrefix from? until? set? resumptionToken?"),
        LIST_RECORDS("ListRecords", "metadataPrefix from? until? set? resumptionToken?");

        final String word;
        private final String takes;

        Verb(String word, String takes) {
            this.word = word;
            this.takes = takes;
        }

        private boolean accepts(Set<String> given) {
            List<String> names = takes.isEmpty() ? List.of() : List.of(takes.split(" "));
            return names.stream().map(name -> name.replace("?", "")).toList().containsAll(given)
                    && (given.contains(TOKEN)
                            ? given.size() == 1
                            : names.stream().allMatch(name -> name.endsWith("?") || given.contains(name)));
        }
    }

    static OaiRequest of(Map<String, List<String>> parameters) {
        Verb verb = Stream.of(Verb.values())
                .filter(known -> List.of(known.word).equals(parameters.get("verb")))
                .findFirst()
                .orElseThrow(() -> OaiError.Code.BAD_VERB.because("Give one verb, out of "
                        + Stream.of(Verb.values()).map(known -> known.word).toList() + "."));
        Map<String, String> arguments = new TreeMap<>();
        parameters.forEach((name, values) -> {
            if (values.size() != 1 || !isWellFormed(name, values.get(0))) {
                throw OaiError.Code.BAD_ARGUMENT.because(name + " is repeated or malformed.");
            }
            arguments.put(name, values.get(0));
        });
        arguments.remove("verb");
        if (!verb.accepts(arguments.keySet())) {
            throw OaiError.Code.BAD_ARGUMENT.because(
                    "%s takes: %s".formatted(verb.word, verb.takes.isEmpty() ? "no argument" : verb.takes));
        }
        String from = arguments.get("from");
        String until = arguments.get("until");
        if (from != null && until != null && (from.length() != until.length() || from.compareTo(until) > 0)) {
            throw OaiError.Code.BAD_ARGUMENT.because("from and until must have the same granularity, and be in order.");
        }
        return new OaiRequest(verb, arguments);
    }

    Optional<String> find(String name) {
        return Optional.ofNullable(arguments.get(name));
    }

    String get(String name) {
        return find(name).orElseThrow();
    }

    @Nullable
    Instant from() {
        return find("from").map(OaiRequest::start).orElse(null);
    }

    /** The last microsecond of the day or second. */
    @Nullable
    Instant until() {
        return find("until")
                .map(text -> start(text)
                        .plus(1, text.length() == DAY_LENGTH ? ChronoUnit.DAYS : ChronoUnit.SECONDS)
                        .minus(1, ChronoUnit.MICROS))
                .orElse(null);
    }

    private static Instant start(String datestamp) {
        return Instant.parse(datestamp.length() == DAY_LENGTH ? datestamp + "T00:00:00Z" : datestamp);
    }

    private static boolean isWellFormed(String name, String value) {
        try {
            return switch (name) {
                case "from", "until" ->
                    DATESTAMP.matcher(value).matches() && start(value).isBefore(Instant.MAX);
                case "metadataPrefix" -> SPEC.matcher(value).matches();
                case "set" -> Stream.of(value.split(":", -1)).allMatch(SPEC.asMatchPredicate());
                case "identifier" ->
                    !new URI(value).toString().isEmpty() && value.codePoints().allMatch(Values::isTextCharacter);
                default -> value.codePoints().allMatch(Values::isTextCharacter);
            };
        } catch (DateTimeException | URISyntaxException e) {
            return false;
        }
    }
}
