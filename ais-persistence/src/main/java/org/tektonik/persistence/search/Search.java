package org.tektonik.persistence.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.unit.Match;
import org.tektonik.domain.protection.Audience;

/** What a user typed into a search field. Any text is valid: what is no word is passed over. */
public final class Search {
    /** An optional minus, an optional field, and then a phrase in any kind of quotes or a run without spaces. */
    private static final Pattern TERM =
            Pattern.compile("(?U)(-)?(title:)?(?:[\"„“«]([^\"“”»]*)[\"“”»]?|([^\\s\"„“«]+))");

    private static final int MAX_LENGTH = 2000;

    private final String typed;

    /** Each group must be found, by any one of its terms. */
    private final List<List<Term>> groups = new ArrayList<>();

    public Search(String typed) {
        if (typed.length() > MAX_LENGTH) {
            throw AisException.of(Problem.of(
                            ProblemType.TOO_LARGE, "q is longer than " + MAX_LENGTH + " characters. Search for less.")
                    .at("q"));
        }
        this.typed = typed.strip();
        boolean alternative = false;
        for (Matcher term = TERM.matcher(typed); term.find(); ) {
            if (term.group().equals("OR") && !groups.isEmpty()) {
                alternative = true;
                continue;
            }
            boolean quoted = term.group(3) != null;
            String text = term.group(quoted ? 3 : 4);
            List<Word> words = Word.in(text);
            if (!words.isEmpty()) {
                if (!alternative) {
                    groups.add(new ArrayList<>());
                }
                groups.get(groups.size() - 1)
                        .add(new Term(text, words, quoted, term.group(1) != null, term.group(2) != null));
                alternative = false;
            }
        }
    }

    /** The tsquery for every hit. */
    public String anywhere(Audience audience) {
        return in(Zone.shownTo(audience));
    }

    /** Tsqueries that share out the hits, best first: whole words in the title, compounds in the title, and the rest. */
    public List<String> ranks(Audience audience) {
        List<Zone> all = Zone.shownTo(audience);
        if (terms().allMatch(Term::excluded)) {
            return List.of(in(all));
        }
        List<String> widening = Stream.of(
                        words(List.of(Zone.TITLE), false, all), words(List.of(Zone.TITLE), true, all), in(all))
                .distinct()
                .toList();
        return IntStream.range(0, widening.size())
                .mapToObj(rank -> rank == 0
                        ? widening.get(0)
                        : "(" + widening.get(rank) + ") & !(" + widening.get(rank - 1) + ")")
                .toList();
    }

    /** The tsquery for the units whose reference code is all that was typed. */
    public String code() {
        return Zone.quote(Zone.code(typed));
    }

    /** Where the words stand in a description, which must hold only what the caller may see. */
    public List<Match> matchesIn(Description shown) {
        List<Match> matches = new ArrayList<>();
        String code = shown.referenceCode();
        if (code != null && Zone.code(code).equals(Zone.code(typed))) {
            matches.add(new Match(TextElement.REFERENCE_CODE.word(), List.of(new Match.Piece(code, true))));
        }
        List<Term> wanted = terms().filter(term -> !term.excluded()).toList();
        Passage.in(shown).stream()
                .flatMap(passage ->
                        Excerpt.of(passage, word -> wanted.stream().anyMatch(term -> term.finds(word))).stream())
                .limit(Excerpt.MAX_FOR_A_HIT)
                .forEach(matches::add);
        return matches;
    }

    String in(List<Zone> zones) {
        return groups.isEmpty() ? asCode(typed) : asCode(typed) + " | " + words(zones, true, zones);
    }

    /** The tsquery for text taken as a reference code, or as the beginning of one if it ends in a star. */
    static String asCode(String text) {
        return text.endsWith("*")
                ? Zone.quote(Zone.code(text.substring(0, text.length() - 1))) + ":*"
                : Zone.quote(Zone.code(text));
    }

    /** What is excluded is looked for in all zones and in compounds, so that a narrower query never has more hits. */
    private String words(List<Zone> zones, boolean compounds, List<Zone> all) {
        return groups.stream()
                .map(group -> group.stream()
                        .map(term -> term.excluded() ? term.in(all, true) : term.in(zones, compounds))
                        .collect(Collectors.joining(" | ", "(", ")")))
                .collect(Collectors.joining(" & "));
    }

    private Stream<Term> terms() {
        return groups.stream().flatMap(List::stream);
    }
}
