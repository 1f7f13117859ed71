package org.tektonik.persistence.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.unit.Match;

/** What a user typed into a search field. Any text is valid: what is no word is passed over. */
public final class Search {
    /** An optional minus, an optional field, and then a phrase in any kind of quotes or a run without spaces. */
    private static final Pattern TERM =
            Pattern.compile("(?U)(-)?(title:)?(?:[\"„“«]([^\"“”»]*)[\"“”»]?|([^\\s\"„“«]+))");

    private static final int MAX_LENGTH = 2000;

    private final String typed;

    private final List<Choice> choices = new ArrayList<>();

    /** Absent if nothing was typed. */
    public static Optional<Search> of(@Nullable String typed) {
        return typed == null || typed.isBlank() ? Optional.empty() : Optional.of(new Search(typed));
    }

    private Search(String typed) {
        if (typed.length() > MAX_LENGTH) {
            throw AisException.of(Problem.of(
                            ProblemType.TOO_LARGE, "q is longer than " + MAX_LENGTH + " characters. Search for less.")
                    .at("q"));
        }
        this.typed = typed.strip();
        boolean alternative = false;
        for (Matcher term = TERM.matcher(typed); term.find(); ) {
            if (term.group().equals("OR") && !choices.isEmpty()) {
                alternative = true;
                continue;
            }
            boolean quoted = term.group(3) != null;
            String text = term.group(quoted ? 3 : 4);
            List<Word> words = Word.in(text);
            if (!words.isEmpty()) {
                if (!alternative) {
                    choices.add(new Choice(new ArrayList<>()));
                }
                choices.get(choices.size() - 1)
                        .terms()
                        .add(new Term(text, words, quoted, term.group(1) != null, term.group(2) != null));
                alternative = false;
            }
        }
    }

    List<Choice> choices() {
        return choices;
    }

    /** The tsquery for the units whose reference code is all that was typed. */
    String code() {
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
        return in(zones, choices);
    }

    /** The tsquery for every hit, and for more if only some of the choices are given. */
    String in(List<Zone> zones, List<Choice> some) {
        return some.isEmpty() ? asCode(typed) : asCode(typed) + " | " + Choice.all(some, zones, true, zones);
    }

    /** The tsquery for text taken as a reference code, or as the beginning of one if it ends in a star. */
    static String asCode(String text) {
        return text.endsWith("*")
                ? Zone.quote(Zone.code(text.substring(0, text.length() - 1))) + ":*"
                : Zone.quote(Zone.code(text));
    }

    private Stream<Term> terms() {
        return choices.stream().flatMap(choice -> choice.terms().stream());
    }
}
