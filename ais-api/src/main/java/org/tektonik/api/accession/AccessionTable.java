package org.tektonik.api.accession;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.api.report.TableFile;
import org.tektonik.contract.Download;
import org.tektonik.contract.accession.Accession;
import org.tektonik.contract.accession.AccessionExporting;
import org.tektonik.contract.report.ReportFormat;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.accession.AccessionStore;
import org.tektonik.persistence.provenance.ProvenanceStore;
import org.tektonik.persistence.report.Table;

/** An accession as a table, with a row for each attribute that has a value and for each step. */
public final class AccessionTable implements AccessionExporting {
    private final Call call;

    public AccessionTable(Call call) {
        this.call = call;
    }

    @Override
    public Download exportAccession(UUID id, @Nullable ReportFormat format) {
        Accession accession = new AccessionStore(call.work()).read(id);
        String provenance = new ProvenanceStore(call.work())
                .read(accession.details().provenance())
                .details()
                .name();
        return TableFile.download("accession", Objects.requireNonNullElse(format, ReportFormat.CSV), table -> {
            table.columns(List.of("attribute", "value"));
            table.row("id", id);
            table.row("provenanceName", provenance);
            rows("", Json.mapper().valueToTree(accession.details()), table);
            rows("steps", Json.mapper().valueToTree(accession.steps()), table);
        });
    }

    /** The parts of a value are named after it, as volume.scalar and steps.2.date are. */
    private static void rows(String name, JsonNode value, Table table) {
        if (value.isObject()) {
            value.properties()
                    .forEach(part ->
                            rows(name.isEmpty() ? part.getKey() : name + "." + part.getKey(), part.getValue(), table));
        } else if (value.isArray()) {
            IntStream.range(0, value.size()).forEach(i -> rows(name + "." + (i + 1), value.get(i), table));
        } else {
            table.row(name, value.isNumber() ? value.decimalValue() : value.asText());
        }
    }
}
