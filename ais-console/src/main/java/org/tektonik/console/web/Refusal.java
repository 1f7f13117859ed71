package org.tektonik.console.web;

import java.util.List;
import java.util.stream.Stream;
import org.tektonik.contract.Finding;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;

/** A problem for people. Title and advice are in their language; the detail is the API's own, in English. */
public record Refusal(String title, String advice, String detail, List<Finding> findings) {
    public static Refusal of(Problem problem, Texts texts) {
        ProblemType type = Stream.of(ProblemType.values())
                .filter(known -> known.uri().equals(problem.type()))
                .findAny()
                .orElse(ProblemType.INTERNAL);
        return new Refusal(
                texts.of(type), texts.find("advice." + type.name()).orElse(""), problem.detail(), problem.findings());
    }
}
