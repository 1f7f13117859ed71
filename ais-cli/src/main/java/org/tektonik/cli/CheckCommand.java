package org.tektonik.cli;

import org.tektonik.contract.check.CheckReport;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Verifies the tree, all derived data and the fixity of stored packages.")
final class CheckCommand extends Subcommand {
    @Override
    protected int run() {
        CheckReport report = ais().admin().check();
        if (json) {
            terminal().printJson(report);
        } else {
            for (CheckReport.Result check : report.checks()) {
                check.findings().forEach(finding -> terminal().print(finding.describe()));
                terminal()
                        .print("%s: %d examined, %d faults".formatted(check.name(), check.examined(), check.faults()));
            }
        }
        return report.passed() ? ExitStatus.DONE : ExitStatus.REFUSED;
    }
}
