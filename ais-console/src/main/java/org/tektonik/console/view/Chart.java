package org.tektonik.console.view;

import java.util.List;
import org.tektonik.console.web.Texts;

/** Bars, each as long as its share of the longest. */
public record Chart(String heading, List<Bar> bars) {
    /** What one bar stands for. */
    public record Amount(Value label, long count) {}

    /** The length is in per cent. Nothing that exists is drawn as nothing. */
    public record Bar(Value label, String count, long length) {}

    public static Chart of(String heading, List<Amount> amounts, Texts texts) {
        long most = Math.max(1, amounts.stream().mapToLong(Amount::count).max().orElse(0));
        return new Chart(
                heading,
                amounts.stream()
                        .map(amount -> new Bar(
                                amount.label(), texts.number(amount.count()), (amount.count() * 100 + most - 1) / most))
                        .toList());
    }
}
