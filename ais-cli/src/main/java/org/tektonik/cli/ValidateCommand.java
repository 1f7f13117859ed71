package org.tektonik.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.aip.Packages;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Finding;
import org.tektonik.imports.Intake;
import org.tektonik.imports.Reading;
import org.tektonik.imports.mads.MadsReader;
import org.tektonik.imports.source.Source;
import org.tektonik.imports.xml.SchemaCheck;
import org.tektonik.packages.sip.SipValidation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Checks a file or a SIP as an import would, with no server.")
final class ValidateCommand extends Subcommand {
    /** What {@code --json} prints. The unit count is 0 for a file that is not valid. */
    record Verdict(
            boolean valid,
            @Nullable String format,
            long unitCount,
            long authorityRecordCount,
            @JsonInclude(JsonInclude.Include.ALWAYS) List<Finding> findings) {
        String content() {
            return authorityRecordCount > 0 ? authorityRecordCount + " authority records" : unitCount + " units";
        }
    }

    @Parameters(paramLabel = "PATH", description = "A file, or a SIP as a folder or zip. The format is detected.")
    private Path path;

    @Option(
            names = "--schema",
            paramLabel = "XSD",
            description = "Also validates against this XML schema, such as a SIP's header/xsd/arelda.xsd.")
    private @Nullable Path schema;

    @Override
    protected int run() {
        Verdict verdict = check();
        if (json) {
            terminal().printJson(verdict);
        } else {
            verdict.findings().forEach(finding -> terminal().note(finding.describe()));
            terminal()
                    .print(
                            verdict.valid()
                                    ? "%s is valid %s with %s.".formatted(path, verdict.format(), verdict.content())
                                    : path + " is not valid.");
        }
        return verdict.valid() ? ExitStatus.DONE : ExitStatus.REFUSED;
    }

    private Verdict check() {
        String format = null;
        try (Source source = Source.open(path)) {
            Reading reading = Reading.of(source);
            format = reading.format().name();
            AtomicLong units = new AtomicLong();
            Intake counting = unit -> units.incrementAndGet();
            long records = 0;
            if (reading.format() instanceof MadsReader mads) {
                records = mads.records(reading, (record, place) -> {});
            } else if (source.isSip()) {
                // The policy is that of the archive in the data directory, if there is one.
                SipValidation.run(reading, Packages.policyOf(new DataOption().settings(environment())), counting);
            } else {
                reading.into(counting);
            }
            if (schema != null) {
                SchemaCheck.validate(reading.document(), schema, reading.findings());
            }
            reading.findings().refuseIfErrors();
            return new Verdict(
                    true, format, units.get(), records, reading.findings().all());
        } catch (AisException refused) {
            if (refused.problem().findings().isEmpty()) {
                throw refused;
            }
            return new Verdict(false, format, 0, 0, refused.problem().findings());
        }
    }
}
