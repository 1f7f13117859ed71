package org.tektonik.api.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.api.unit.UnitReads;
import org.tektonik.contract.Download;
import org.tektonik.contract.Page;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.export.Loss;
import org.tektonik.contract.export.UnitExporting;
import org.tektonik.contract.unit.Unit;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.export.ExportFormat;
import org.tektonik.export.Subtree;
import org.tektonik.packages.BulkZip;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.unit.Subtrees;
import org.tektonik.persistence.unit.UnitRows;

/** Writes a subtree as the call's audience is shown it. */
public final class Exports implements UnitExporting {
    private static final Pattern UNFIT_FOR_A_NAME = Pattern.compile("[^\\p{L}\\p{N}._-]+");
    private static final int MAX_NAME = 60;

    private final Call call;

    public Exports(Call call) {
        this.call = call;
    }

    @Override
    public Download exportSubtree(UUID id, @Nullable String format) {
        ExportFormat chosen = ExportFormat.named(format);
        return new Download(
                name(id) + "." + chosen.extension(), chosen.mediaType(), out -> chosen.write(subtree(id), out));
    }

    @Override
    public Page<Loss> findExportLosses(UUID id, @Nullable String format) {
        try {
            List<Loss> losses = ExportFormat.named(format).write(subtree(id), OutputStream.nullOutputStream());
            return new Page<>(losses, losses.size(), true, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Download exportBundle(UUID id, @Nullable String format) {
        ExportFormat chosen = ExportFormat.named(format);
        String name = name(id);
        return new Download(name + ".zip", "application/zip", out -> {
            ZipOutputStream zip = new BulkZip(out);
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(new ZipEntry(name + "." + chosen.extension()));
            List<Loss> losses = chosen.write(subtree(id), zip);
            zip.putNextEntry(new ZipEntry(LOSSES_FILE));
            zip.write(Json.write(losses).getBytes(StandardCharsets.UTF_8));
            zip.finish();
            zip.flush();
        });
    }

    private Subtree subtree(UUID id) {
        Work work = call.work();
        List<PlacedUnit> chain = new UnitRows(work).chain(id);
        Unit top = new UnitReads(call).readUnit(id);
        return new Subtree(
                consumer -> new Subtrees(work).stream(id, Unit.MAX_DEPTH, consumer),
                new Detachment(chain, top.effective(), call.audience())::standAlone,
                new LinkedObjects(call));
    }

    private String name(UUID id) {
        Description top = new UnitRows(call.work()).visible(id).description();
        String words = Objects.requireNonNullElse(top.referenceCode(), top.title());
        String name = UNFIT_FOR_A_NAME.matcher(words).replaceAll("_").replaceFirst("^[._-]+", "");
        int length = Math.min(MAX_NAME, name.codePointCount(0, name.length()));
        return name.isEmpty() ? id.toString() : name.substring(0, name.offsetByCodePoints(0, length));
    }
}
