package org.tektonik.imports.table;

import java.util.Arrays;
import java.util.List;
import org.tektonik.imports.spill.Packet;

/** A row that is not empty, with the number that a spreadsheet program shows for it. */
record Row(int number, List<String> cells) {
    /** Excel's own limit. */
    static final int MAX_CELLS = 16_384;

    /** Bounds the memory that one row takes. */
    static final int MAX_CHARS = 16 << 20;

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isBlank() {
        return cells.stream().allMatch(String::isBlank);
    }

    Packet pack() {
        Packet packet = new Packet().add(number).add(cells.size());
        cells.forEach(packet::add);
        return packet;
    }

    static Row unpack(Packet packet) {
        int number = packet.nextNumber();
        String[] cells = new String[packet.nextNumber()];
        Arrays.setAll(cells, column -> packet.nextText());
        return new Row(number, Arrays.asList(cells));
    }
}
