package org.tektonik.imports.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.imports.Findings;
import org.tektonik.imports.FormatReader;
import org.tektonik.imports.Glimpse;
import org.tektonik.imports.Intake;
import org.tektonik.imports.Place;
import org.tektonik.imports.Reading;
import org.tektonik.imports.SourceUnit;

/** Reads each row as a unit. The rows are spilled first, since a child may stand before its parent. */
public enum TableReader implements FormatReader {
    XLSX,
    CSV;

    @Override
    public boolean recognizes(Glimpse glimpse) {
        return this == XLSX
                ? glimpse.source().find(Workbook.PART).isPresent()
                : glimpse.root() == null
                        && glimpse.source()
                                .document()
                                .filter(CsvFile::looksLikeOne)
                                .isPresent();
    }

    Table open(Reading reading) {
        return this == XLSX ? new Workbook(reading) : new CsvFile(reading);
    }

    @Override
    public void read(Reading reading, Intake intake) {
        Findings findings = reading.findings();
        try (Table table = open(reading);
                Hierarchy hierarchy = new Hierarchy(table.header(), reading)) {
            Header header = table.header();
            if (!header.has("title") && !header.has("scopeOfContent")) {
                throw Header.absent(reading.source().name(), findings);
            }
            if (!header.has("title")) {
                findings.warning(
                        "no-title",
                        header.place(header.row(), "scopeOfContent"),
                        "There is no column of titles, so the contents serve as titles.");
            }
            header.report(findings);
            table.forEachEntry(hierarchy::add);
            boolean gathered = hierarchy.link() > 1 && reading.naming().namesTheTop();
            if (gathered) {
                intake.unit(fonds(reading, header));
            } else if (!header.captions().isEmpty()) {
                findings.warning(
                        "above-header",
                        header.place(header.row(), null),
                        "What stands above the header is left out: " + String.join(" / ", header.captions()));
            }
            Cells cells = new Cells(findings, this == XLSX);
            BitSet inFile = new BitSet();
            hierarchy.walk((entry, depth, hasChildren) -> {
                DescriptionLevel implied = inFile.get(depth)
                        ? (hasChildren ? DescriptionLevel.SUB_FILE : DescriptionLevel.ITEM)
                        : (hasChildren ? DescriptionLevel.SERIES : DescriptionLevel.FILE);
                findings.attempt(entry.place(), () -> cells.unit(entry, gathered ? depth + 1 : depth, implied))
                        .ifPresent(unit -> {
                            inFile.set(
                                    depth + 1,
                                    inFile.get(depth)
                                            || !unit.description()
                                                    .descriptionLevel()
                                                    .canBeStructure());
                            intake.unit(unit);
                        });
            });
        }
    }

    /** One title or reference code cannot name several top rows, so they get a fonds above them. */
    private static SourceUnit fonds(Reading reading, Header header) {
        Place place = header.place(header.row(), null);
        String title = Optional.ofNullable(reading.naming().title())
                .or(() -> header.captions().stream().findFirst())
                .orElse(place.file());
        List<String> rest = header.captions().stream()
                .filter(caption -> !caption.equals(title))
                .toList();
        return SourceUnit.of(
                0,
                Description.of(DescriptionLevel.FONDS, title)
                        .note(String.join("\n", rest))
                        .build(),
                place);
    }
}
