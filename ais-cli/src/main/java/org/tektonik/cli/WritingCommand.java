package org.tektonik.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Finding;
import org.tektonik.contract.export.Loss;
import org.tektonik.export.ExportFormat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

/** A command that writes units in an exchange format, and then tells what that could not carry. */
abstract class WritingCommand extends Subcommand {
    /** What {@code --json} prints. */
    record Written(String file, List<Loss> losses, List<Finding> warnings) {}

    @FunctionalInterface
    interface Writing {
        List<Loss> to(OutputStream out) throws IOException;
    }

    /** The names of the formats, for the help. */
    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ExportFormat.all().stream().map(ExportFormat::word).iterator();
        }
    }

    @Mixin
    private OutputFile output;

    final ExportFormat format(String word) {
        try {
            return ExportFormat.named(word);
        } catch (AisException unknown) {
            throw new ParameterException(spec.commandLine(), "The " + unknown.getMessage(), unknown);
        }
    }

    final boolean isWholeOrNothing() {
        return output.isWholeOrNothing();
    }

    final int write(Writing writing, Supplier<List<Finding>> warnings) throws IOException {
        if (json && output.file().isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--json needs -o FILE, since both go to standard output.");
        }
        List<Loss> losses = new ArrayList<>();
        output.write(out -> losses.addAll(writing.to(out)), terminal());
        if (json) {
            terminal().printJson(new Written(output.file().orElseThrow().toString(), losses, warnings.get()));
        } else {
            warnings.get().forEach(warning -> terminal().note(warning.describe()));
            losses.forEach(loss -> terminal().note("not carried: " + loss.describe()));
        }
        return ExitStatus.DONE;
    }
}
