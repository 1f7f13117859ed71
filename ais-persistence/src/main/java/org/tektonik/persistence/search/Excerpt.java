package org.tektonik.persistence.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tektonik.contract.unit.Match;

/** Cuts the stretch around the first found word out of a text. */
final class Excerpt {
    static final int MAX_FOR_A_HIT = 4;

    private static final int WORDS_BEFORE = 8;
    private static final int WORDS_IN_ALL = 30;

    private Excerpt() {}

    /** The excerpt, if any word is found. A title is given whole. */
    static Optional<Match> of(Passage passage, Predicate<Word> found) {
        String text = passage.text();
        List<Word> words = Word.in(text);
        OptionalInt hit = IntStream.range(0, words.size())
                .filter(i -> found.test(words.get(i)))
                .findFirst();
        if (hit.isEmpty()) {
            return Optional.empty();
        }
        boolean whole = passage.zone() == Zone.TITLE;
        int first = whole ? 0 : Math.max(0, hit.getAsInt() - WORDS_BEFORE);
        int last = whole ? words.size() : Math.min(words.size(), first + WORDS_IN_ALL);

        List<Match.Piece> pieces = new ArrayList<>();
        String lead = first == 0 ? "" : "… ";
        int at = first == 0 ? 0 : words.get(first).start();
        for (Word word : words.subList(first, last)) {
            if (found.test(word)) {
                pieces.add(new Match.Piece(lead + text.substring(at, word.start()), false));
                pieces.add(new Match.Piece(text.substring(word.start(), word.end()), true));
                lead = "";
                at = word.end();
            }
        }
        pieces.add(new Match.Piece(
                last == words.size()
                        ? text.substring(at)
                        : text.substring(at, words.get(last - 1).end()) + " …",
                false));
        pieces.removeIf(piece -> piece.text().isEmpty());
        return Optional.of(new Match(passage.attribute(), pieces));
    }
}
