package org.tektonik.persistence.search;

import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.tektonik.domain.protection.Audience;

/**
 * Turns a search into questions for its ranks. The index must gather all compounds of a word before it can name the
 * first hit, which is dear for a common one. So it is asked only for the rarest word, and the others are looked for in
 * the units that it names.
 */
public final class Ranking {
    private final Search search;
    private final List<Zone> zones;
    private final List<Choice> wanted;
    private final List<Choice> rarest;

    /** The estimate tells how many units a tsquery finds. It bears on the speed alone. */
    public Ranking(Search search, Audience audience, ToLongFunction<String> estimate) {
        this.search = search;
        this.zones = Zone.shownTo(audience);
        this.wanted =
                search.choices().stream().filter(choice -> !choice.excludes()).toList();
        this.rarest = wanted.size() < 2 ? wanted : rarest(estimate);
    }

    private List<Choice> rarest(ToLongFunction<String> estimate) {
        return wanted.stream()
                .map(choice -> Map.entry(choice, estimate.applyAsLong(choice.in(zones, true, zones))))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .stream()
                .toList();
    }

    public Question all() {
        return new Question(wanted.isEmpty() && !search.choices().isEmpty() ? null : anywhere(), upTo(Rank.ELSEWHERE));
    }

    public Question only(Rank rank) {
        return switch (rank) {
            case CODE -> new Question(upTo(rank), upTo(rank));
            case WORDS_IN_TITLE -> new Question(inTitle(wanted, false), without(upTo(rank), Rank.CODE));
            case COMPOUNDS_IN_TITLE -> new Question(inTitle(rarest, true), without(upTo(rank), Rank.WORDS_IN_TITLE));
            case ELSEWHERE -> new Question(all().candidates(), without(upTo(rank), Rank.COMPOUNDS_IN_TITLE));
        };
    }

    /** The two last ranks at once, since the index has to gather the same compounds for each. */
    public Question pastWordsInTitle() {
        String hits = without(upTo(Rank.ELSEWHERE), Rank.WORDS_IN_TITLE);
        return new Question(
                rarest.equals(search.choices()) ? hits : all().candidates(), hits, upTo(Rank.COMPOUNDS_IN_TITLE));
    }

    /** The tsquery for that rank and the better ones. */
    private String upTo(Rank rank) {
        if (rank == Rank.ELSEWHERE) {
            return search.in(zones);
        }
        return rank == Rank.CODE || wanted.isEmpty()
                ? search.code()
                : search.code() + " | " + inTitle(search.choices(), rank == Rank.COMPOUNDS_IN_TITLE);
    }

    private String without(String query, Rank better) {
        return "(" + query + ") & !(" + upTo(better) + ")";
    }

    private String inTitle(List<Choice> choices, boolean compounds) {
        return choices.isEmpty() ? search.code() : Choice.all(choices, List.of(Zone.TITLE), compounds, zones);
    }

    private String anywhere() {
        return search.in(zones, rarest);
    }
}
