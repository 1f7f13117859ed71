package org.tektonik.cli;

import org.jspecify.annotations.Nullable;
import org.tektonik.contract.unit.Numbering;
import org.tektonik.imports.Naming;
import picocli.CommandLine.Option;

/** The options that name what is imported or converted, as a mixin. */
final class NamingOptions {
    @Option(
            names = "--reference-code",
            paramLabel = "CODE",
            description = "The code of the top unit, from which all below it are numbered.")
    private @Nullable String referenceCode;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The title of the top unit. Default for a delivery: its creator.")
    private @Nullable String title;

    @Option(
            names = "--numbering",
            paramLabel = "hierarchical|sequential",
            description = "KR.1, KR.1.1 (the default), or KR.1, KR.2 at any depth.")
    private @Nullable Numbering numbering;

    Naming naming() {
        return new Naming(referenceCode, title, numbering);
    }
}
