package org.tektonik.export.sheet;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.export.RowCheck;
import org.tektonik.contract.export.TableColumn;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.export.FormatWriter;
import org.tektonik.export.Linked;
import org.tektonik.export.Losses;
import org.tektonik.export.Subtree;
import org.tektonik.export.table.Cell;
import org.tektonik.export.table.TableWriter;

/** One row a unit, and one column an attribute. */
public enum SheetWriter implements FormatWriter {
    CSV(Integer.MAX_VALUE),
    XLSX(32_767);

    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final List<String> HEADER = Stream.of(
                    Stream.of("id", "parentUnit"),
                    TableColumn.ALL.stream().map(TableColumn::name),
                    TableColumn.FIXED.stream(),
                    Stream.of(RowCheck.COLUMN))
            .flatMap(names -> names)
            .toList();

    private final int maxCellLength;

    SheetWriter(int maxCellLength) {
        this.maxCellLength = maxCellLength;
    }

    TableWriter open(OutputStream out, String sheetName, List<String> header) {
        return this == CSV ? TableWriter.csv(out, header) : TableWriter.xlsx(out, sheetName, header);
    }

    @Override
    public void write(Subtree subtree, OutputStream out, Losses losses) {
        List<UUID> path = new ArrayList<>();
        try (TableWriter table = open(out, "Units", HEADER)) {
            subtree.units().forEach(unit -> {
                path.subList(unit.depth(), path.size()).clear();
                table.row(row(
                        unit, path.isEmpty() ? null : path.get(path.size() - 1).toString(), subtree.linked(), losses));
                path.add(unit.id());
            });
            table.finish();
        }
    }

    private List<Cell> row(TreeUnit unit, @Nullable String parent, Linked linked, Losses losses) {
        RowCheck check = new RowCheck(unit.version());
        List<Cell> cells = new ArrayList<>(HEADER.size());
        cells.add(Cell.text(unit.id().toString()));
        cells.add(Cell.text(parent));
        check.add("parentUnit", parent);
        for (TableColumn column : TableColumn.ALL) {
            Object value = column.in(unit.description());
            String text = value == null ? null : Notation.of(value);
            // Only these may be left out: a row needs its title, and a restriction must not vanish.
            if (text != null
                    && text.length() > maxCellLength
                    && !column.condition()
                    && !column.name().equals("title")) {
                losses.add(unit, column.name(), "a cell holds at most 32,767 characters");
                cells.add(Cell.EMPTY);
            } else {
                check.add(column.name(), value);
                cells.add(Cell.text(text));
            }
        }
        List<String> fixed = fixedCells(unit, linked, losses);
        for (int i = 0; i < fixed.size(); i++) {
            check.add(TableColumn.FIXED.get(i), fixed.get(i).isBlank() ? null : fixed.get(i));
            cells.add(Cell.text(fixed.get(i)));
        }
        cells.add(Cell.text(check.toString()));
        return cells;
    }

    private static List<String> fixedCells(TreeUnit unit, Linked linked, Losses losses) {
        losses.addLinks(unit, EnumSet.of(LinkKind.CONTAINERS, LinkKind.AUTHORITY_RECORDS));
        List<Linked.Box> boxes = linked.containersOf(unit, losses);
        List<Linked.Name> names = linked.namesOf(unit, losses);
        List<Linked.Name.Kind> carried =
                List.of(Linked.Name.Kind.PERSON, Linked.Name.Kind.FAMILY, Linked.Name.Kind.CORPORATE_BODY);
        if (names.stream().anyMatch(name -> !carried.contains(name.kind()))) {
            losses.add(
                    unit,
                    LinkKind.AUTHORITY_RECORDS.attribute(),
                    "only persons, families and organisations have a column");
        }
        List<String> cells = new ArrayList<>(List.of(
                lines(boxes, Linked.Box::label), lines(boxes, Linked.Box::type), lines(boxes, Linked.Box::barcode)));
        carried.forEach(kind -> cells.add(
                lines(names.stream().filter(name -> name.kind() == kind).toList(), Linked.Name::text)));
        cells.add(unit.publicationStatus().word());
        return cells;
    }

    private static <T> String lines(List<T> items, Function<T, @Nullable String> text) {
        return items.stream()
                .map(item -> Objects.requireNonNullElse(text.apply(item), ""))
                .map(line -> LINE_BREAK.matcher(line).replaceAll(" "))
                .collect(Collectors.joining("\n"));
    }
}
