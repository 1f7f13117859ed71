package org.tektonik.persistence.search;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Description;
import org.tektonik.domain.protection.Audience;

/** The searchable words of one object, as a tsvector literal. */
public final class Words {
    /** PostgreSQL refuses a tsvector past 1 MB, so words past this much are stored but not searched. */
    private static final int MAX_BYTES = 900_000;

    private static final int MAX_POSITION = 16_383;

    /** The fewest characters for a part of a reference code to count as a word; 1 and 2 stand in every code. */
    private static final int SHORTEST_CODE_PART = 3;

    private final StringBuilder literal = new StringBuilder();
    private final Set<String> unplaced = new HashSet<>();
    private final Map<Zone, Integer> positions = new EnumMap<>(Zone.class);
    private int bytes;

    /** The words of texts that anyone may search who sees the object. */
    public static String index(@Nullable String... texts) {
        Words words = new Words();
        for (String text : texts) {
            words.body(text);
        }
        return words.toString();
    }

    /** The tsquery literal for what a user typed, leaving internal text out; null if nothing was typed. */
    public static @Nullable String query(@Nullable String typed) {
        return typed == null || typed.isBlank() ? null : new Search(typed).in(List.of(Zone.TITLE, Zone.BODY));
    }

    /** The tsquery literal for what a user typed, over all that the audience is shown; null if nothing was typed. */
    public static @Nullable String query(@Nullable String typed, Audience audience) {
        return typed == null || typed.isBlank() ? null : new Search(typed).in(Zone.shownTo(audience));
    }

    /** The words of a unit. Whatever the public is not shown of it counts as internal. */
    public static String of(Description description) {
        Description open = Audience.everyone(LocalDate.MIN).shown(description);
        Words words = new Words().code(description.referenceCode());
        Passage.in(open).forEach(passage -> words.add(passage.zone(), passage.text()));
        Passage.hiddenIn(description, open).forEach(passage -> words.internal(passage.text()));
        return words.toString();
    }

    public Words body(@Nullable String text) {
        return add(Zone.BODY, text);
    }

    /** Text that only staff find the object by. */
    public Words internal(@Nullable String text) {
        return add(Zone.INTERNAL, text);
    }

    private Words code(@Nullable String referenceCode) {
        if (referenceCode != null) {
            append(Zone.code(referenceCode), 0);
            Word.in(referenceCode).stream()
                    .filter(part -> part.folded().length() >= SHORTEST_CODE_PART)
                    .forEach(part -> append(Zone.BODY.forward(part.stem()), 0));
        }
        return this;
    }

    private Words add(Zone zone, @Nullable String text) {
        if (text == null) {
            return this;
        }
        int position = positions.getOrDefault(zone, 0);
        for (Word word : Word.in(text)) {
            if (zone == Zone.INTERNAL && word.isMachineKey()) {
                continue;
            }
            append(zone.forward(word.stem()), ++position);
            if (word.mayBeCompound()) {
                append(zone.backward(word.stem()), 0);
            }
        }
        positions.put(zone, position + 1); // The gap keeps a phrase from running on into the next text.
        return this;
    }

    /** Only phrases need positions. Without one, a lexeme is written once. */
    private void append(String lexeme, int position) {
        boolean placed = position > 0 && position <= MAX_POSITION;
        if (bytes > MAX_BYTES || (!placed && !unplaced.add(lexeme))) {
            return;
        }
        bytes += lexeme.getBytes(StandardCharsets.UTF_8).length + 6;
        literal.append(Zone.quote(lexeme));
        if (placed) {
            literal.append(':').append(position);
        }
        literal.append(' ');
    }

    @Override
    public String toString() {
        return literal.toString();
    }
}
