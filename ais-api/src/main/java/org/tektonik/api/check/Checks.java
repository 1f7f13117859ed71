package org.tektonik.api.check;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.tektonik.api.Call;
import org.tektonik.api.aip.Audits;
import org.tektonik.contract.Finding;
import org.tektonik.contract.check.CheckReport;
import org.tektonik.contract.check.Checking;
import org.tektonik.persistence.container.NestingCheck;
import org.tektonik.persistence.unit.TreeCheck;

/** Runs every check, all in one snapshot. */
public final class Checks implements Checking {
    private static final int MAX_FINDINGS = 1000;

    /** Reports what it finds, and gives the number of things it examined. */
    private record Check(String name, BiFunction<Call, Consumer<Finding>, Long> examine) {}

    private static final List<Check> ALL = List.of(
            // One check a line.
            new Check("units", (call, findings) -> new TreeCheck(call.work(), findings).run()),
            new Check("packages", Audits::auditAll),
            new Check("containers", (call, findings) -> NestingCheck.run(call.work(), findings)));

    private final Call call;

    public Checks(Call call) {
        this.call = call;
    }

    @Override
    public CheckReport check() {
        return new CheckReport(ALL.stream().map(this::run).toList());
    }

    private CheckReport.Result run(Check check) {
        List<Finding> first = new ArrayList<>();
        AtomicLong faults = new AtomicLong();
        long examined = check.examine().apply(call, finding -> {
            faults.addAndGet(finding.severity() == Finding.Severity.ERROR ? 1 : 0);
            if (first.size() < MAX_FINDINGS) {
                first.add(finding);
            }
        });
        return new CheckReport.Result(check.name(), examined, faults.get(), first);
    }
}
