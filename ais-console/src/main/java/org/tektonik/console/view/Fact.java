package org.tektonik.console.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A label and its values.
 *
 * @param origin where a value comes from that was not stated here
 */
public record Fact(
        String label, List<Value> values, @Nullable Value origin) {
    public Fact {
        values = values.stream().filter(value -> !value.text().isEmpty()).toList();
    }

    public static Fact of(String label, @Nullable String text) {
        return of(label, List.of(Value.of(text)));
    }

    public static Fact of(String label, List<Value> values) {
        return new Fact(label, values, null);
    }

    public Fact from(Value where) {
        return new Fact(label, values, where);
    }

    /** Leaves out the facts that have nothing to say. */
    public static List<Fact> stated(List<Fact> facts) {
        return facts.stream().filter(fact -> !fact.values().isEmpty()).toList();
    }
}
