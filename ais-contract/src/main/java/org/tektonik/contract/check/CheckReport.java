package org.tektonik.contract.check;

import java.util.List;
import org.tektonik.contract.Finding;

/** What each check examined and found. */
public record CheckReport(List<Result> checks) {
    /**
     * One check's outcome.
     *
     * @param faults how many errors it found, of which the findings list the first
     */
    public record Result(String name, long examined, long faults, List<Finding> findings) {}

    public boolean passed() {
        return checks.stream().allMatch(check -> check.faults() == 0);
    }
}
