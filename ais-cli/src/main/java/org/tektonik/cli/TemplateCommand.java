package org.tektonik.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tektonik.export.sheet.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "template", description = "Writes a blank delivery list for an office to fill in, with no server.")
final class TemplateCommand extends Subcommand {
    @Option(names = "--format", paramLabel = "xlsx|csv", description = "Default: xlsx.")
    private @Nullable String format;

    @Option(names = "--language", paramLabel = "de|fr|it|en", description = "Of the header. Default: de.")
    private @Nullable String language;

    @Mixin
    private OutputFile output;

    @Override
    protected int run() throws IOException {
        output.write(Template.of(format, language).body(), terminal());
        return ExitStatus.DONE;
    }
}
