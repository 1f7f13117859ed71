package org.tektonik.cli;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.tektonik.client.ContractJson;
import org.tektonik.contract.Feed;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.contract.unit.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(name = "tree", description = "Shows a unit and all below it, one a line.")
final class TreeCommand extends Subcommand {
    @Parameters(paramLabel = "UNIT", arity = "0..1", description = "An id or a reference code. Default: the root.")
    private @Nullable String unit;

    @Option(names = "--depth", paramLabel = "N", description = "Shows only N levels below the unit.")
    private @Nullable Integer depth;

    @Override
    protected int run() {
        if (depth != null && depth < 0) {
            throw new ParameterException(spec.commandLine(), "--depth must not be negative.");
        }
        Catalogue catalogue = Catalogue.of(ais());
        Feed<TreeUnit> subtree = catalogue
                .units()
                .streamSubtree(
                        unit == null ? Unit.ROOT : catalogue.resolve(unit).id(), depth);
        if (json) {
            printArray(subtree);
        } else {
            subtree.forEach(each -> terminal()
                    .print("  ".repeat(each.depth()) + UnitLines.of(each.description(), each.publicationStatus())));
        }
        return ExitStatus.DONE;
    }

    /** The array is never held, since a subtree may have millions of units. */
    private void printArray(Feed<TreeUnit> subtree) {
        AtomicBoolean begun = new AtomicBoolean();
        subtree.forEach(each -> terminal().print((begun.getAndSet(true) ? "," : "[") + ContractJson.write(each)));
        terminal().print(begun.get() ? "]" : "[]");
    }
}
