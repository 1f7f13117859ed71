package org.tektonik.api.imports;

import java.io.InputStream;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Download;
import org.tektonik.contract.imports.ImportJob;
import org.tektonik.contract.imports.ImportOptions;
import org.tektonik.contract.imports.Importing;
import org.tektonik.contract.right.Role;
import org.tektonik.export.sheet.Template;

/** Starts imports and tells what became of them. */
public final class ImportCalls implements Importing {
    private final Call call;

    public ImportCalls(Call call) {
        this.call = call;
    }

    @Override
    public ImportJob startImport(ImportOptions options, InputStream file) {
        Upload upload = Upload.receive(file, Objects.requireNonNullElse(options.fileName(), "upload"), call.settings());
        try {
            ImportRun run = new ImportRun(call.archive(), call.caller(), upload, options);
            if (call.joinsTransaction()) {
                return run.within(call).orThrow();
            }
            return options.await() ? run.toItsEnd().orThrow() : run.inBackground();
        } catch (RuntimeException e) {
            upload.close();
            throw e;
        }
    }

    @Override
    public ImportJob readImport(UUID id) {
        return JobLog.read(call.archive().database(), id)
                .filter(row ->
                        row.owner().equals(call.caller().id()) || call.caller().holds(Role.ADMIN))
                .orElseThrow(() -> AisException.notFound("import", id))
                .job();
    }

    @Override
    public Download readImportTemplate(@Nullable String format, @Nullable String language) {
        return Template.of(format, language);
    }
}
