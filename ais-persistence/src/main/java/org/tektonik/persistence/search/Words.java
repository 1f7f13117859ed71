package org.tektonik.persistence.search;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Description;
import org.tektonik.domain.protection.Audience;

/** The words that one object is found by. */
public final class Words {
    /** The fewest characters for a part of a reference code to count as a word; 1 and 2 stand in every code. */
    private static final int SHORTEST_CODE_PART = 3;

    private final Lexemes lexemes = new Lexemes();
    private final Map<Zone, Integer> lastPositions = new EnumMap<>(Zone.class);

    /** The tsvector literal for texts that anyone may search who sees the object. */
    public static String index(@Nullable String... texts) {
        Words words = new Words();
        for (String text : texts) {
            words.body(text);
        }
        return words.toString();
    }

    /** The tsquery literal for what a user typed, leaving internal text out; null if nothing was typed. */
    public static @Nullable String query(@Nullable String typed) {
        return query(typed, Audience.everyone(LocalDate.MIN));
    }

    /** The tsquery literal for what a user typed, over all that the audience is shown; null if nothing was typed. */
    public static @Nullable String query(@Nullable String typed, Audience audience) {
        return Search.of(typed).map(search -> search.in(Zone.shownTo(audience))).orElse(null);
    }

    /** The words of a unit. Whatever the public is not shown of it counts as internal. */
    public static Words of(Description description) {
        List<Passage> open = Passage.in(Audience.everyone(LocalDate.MIN).shown(description));
        Words words = new Words().code(description.referenceCode());
        open.forEach(passage -> words.add(passage.zone(), Word.in(passage.text())));
        Set<Passage> shown = new HashSet<>(open);
        for (Passage passage : Passage.in(description)) {
            if (!shown.contains(passage)) {
                words.internal(passage.text());
            }
        }
        return words;
    }

    public Words body(@Nullable String text) {
        return text == null ? this : add(Zone.BODY, Word.in(text));
    }

    /** Text that only staff find the object by. What repeats open text, as a file's path often does, adds nothing. */
    public Words internal(@Nullable String text) {
        if (text == null) {
            return this;
        }
        List<Word> words = Word.in(text);
        words.removeIf(Word::isMachineKey);
        return words.isEmpty() || standsInBody(words) ? this : add(Zone.INTERNAL, words);
    }

    private boolean standsInBody(List<Word> phrase) {
        for (int start : positionsInBody(phrase.get(0))) {
            if (IntStream.range(1, phrase.size())
                    .allMatch(at -> positionsInBody(phrase.get(at)).contains(start + at))) {
                return true;
            }
        }
        return false;
    }

    private List<Integer> positionsInBody(Word word) {
        return lexemes.positionsOf(Zone.BODY.forward(word.stem()));
    }

    private Words code(@Nullable String referenceCode) {
        if (referenceCode != null) {
            lexemes.add(Zone.code(referenceCode), Lexemes.NOWHERE);
            for (Word part : Word.in(referenceCode)) {
                if (part.folded().length() >= SHORTEST_CODE_PART) {
                    lexemes.add(Zone.BODY.forward(part.stem()), Lexemes.NOWHERE);
                }
            }
        }
        return this;
    }

    private Words add(Zone zone, List<Word> words) {
        int position = lastPositions.getOrDefault(zone, 0);
        for (Word word : words) {
            lexemes.add(zone.forward(word.stem()), ++position);
            if (word.mayBeCompound()) {
                lexemes.add(zone.backward(word.tail()), Lexemes.NOWHERE);
            }
        }
        lastPositions.put(zone, position + 1); // The gap keeps a phrase from running on into the next text.
        return this;
    }

    /** As a binary {@code COPY} takes a tsvector. */
    public byte[] binary() {
        return lexemes.binary();
    }

    /** As a tsvector literal. */
    @Override
    public String toString() {
        return lexemes.literal();
    }
}
