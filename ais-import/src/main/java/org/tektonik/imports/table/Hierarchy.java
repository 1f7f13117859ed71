package org.tektonik.imports.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tektonik.imports.Reading;
import org.tektonik.imports.spill.SpilledIndex;
import org.tektonik.imports.spill.SpilledTree;

/** Finds each row's parent: from a parent column if it is filled in, else from reference codes and levels. */
final class Hierarchy implements AutoCloseable {
    /** Is shown each row before its children. */
    @FunctionalInterface
    interface Visitor {
        void visit(Entry entry, int depth, boolean hasChildren);
    }

    /** What a parent column may name a row by, in the order in which they are tried. */
    private static final List<String> KEYS = List.of("id", "referenceCode", "title");

    private static final long SEVERAL = Long.MAX_VALUE;
    private static final String CODE_SEPARATORS = "./-: _#";
    private static final int MAX_CODE_LENGTH = 500;

    /** A row that later ones of a lower level may belong to. */
    private record Open(long node, int rank, boolean coded) {}

    private final Header header;
    private final Reading reading;
    private final SpilledTree rows = new SpilledTree();
    private final SpilledIndex index = new SpilledIndex();
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean parentsNamed;

    Hierarchy(Header header, Reading reading) {
        this.header = header;
        this.reading = reading;
        this.parentsNamed = header.has("parentUnit") && (header.isExport() || header.isAtom());
    }

    void add(Entry entry) {
        long node = rows.add();
        rows.setContent(node, entry.row().pack());
        parentsNamed |= !entry.text("parentUnit").isEmpty();
        for (String key : header.has("parentUnit") ? KEYS : List.of("referenceCode")) {
            String value = entry.text(key).strip();
            if (!value.isEmpty() && index.put(key + value, node) != 0) {
                index.put(key + value, SEVERAL);
            }
        }
    }

    /** Attaches every row to its parent, and tells how many have none. */
    long link() {
        long tops = 0;
        for (long node = 1; node <= rows.size(); node++) {
            long parent = parentsNamed ? named(entry(node), node) : implied(entry(node), node);
            rows.attach(node, parent);
            tops += parent == SpilledTree.TOP ? 1 : 0;
        }
        return tops;
    }

    /** A row that the walk does not reach stands in or below a loop. */
    void walk(Visitor visitor) {
        rows.walk((node, depth) -> {
            Entry entry = entry(node);
            reading.checkDepth(depth, entry.place());
            rows.mark(node);
            visitor.visit(entry, depth, rows.hasChildren(node));
        });
        for (long node = 1; node <= rows.size(); node++) {
            if (!rows.isMarked(node)) {
                refuse(entry(node), "parent-loop", "has parents that form a loop.");
            }
        }
    }

    private long named(Entry entry, long node) {
        String name = entry.text("parentUnit").strip();
        if (name.isEmpty()) {
            return SpilledTree.TOP;
        }
        long parent = KEYS.stream()
                .mapToLong(key -> index.get(key + name))
                .filter(found -> found != 0)
                .findFirst()
                .orElse(0);
        if (parent == 0) {
            return refuse(entry, "unknown-parent", "names the parent \"%.60s\", which no row is.".formatted(name));
        }
        if (parent == SEVERAL) {
            return refuse(
                    entry, "ambiguous-parent", "names the parent \"%.60s\", which several rows are.".formatted(name));
        }
        return parent == node ? refuse(entry, "parent-loop", "is its own parent.") : parent;
    }

    /** The code decides, unless a row without one stands between by its level. */
    private long implied(Entry entry, long node) {
        String code = entry.text("referenceCode").strip();
        long byCode = byCode(code);
        Open byLevel = byLevel(new Open(node, Cells.rank(entry.text("descriptionLevel")), !code.isEmpty()));
        if (byCode == SEVERAL && byLevel == null) {
            return refuse(entry, "ambiguous-parent", "has a reference code that would put it below several rows.");
        }
        boolean levelDecides =
                byLevel != null && (byCode == 0 || byCode == SEVERAL || (!byLevel.coded() && byLevel.node() > byCode));
        return levelDecides ? Objects.requireNonNull(byLevel).node() : byCode;
    }

    /** The row with the longest code that this one continues after a separator. */
    private long byCode(String code) {
        for (int end = Math.min(code.length() - 1, MAX_CODE_LENGTH); end > 0; end--) {
            boolean boundary = CODE_SEPARATORS.indexOf(code.charAt(end)) >= 0
                    || CODE_SEPARATORS.indexOf(code.charAt(end - 1)) >= 0;
            long parent = boundary ? index.get("referenceCode" + code.substring(0, end)) : 0;
            if (parent != 0) {
                return parent;
            }
        }
        return 0;
    }

    /** The last row before this one that has a higher level. */
    private @Nullable Open byLevel(Open row) {
        while (!open.isEmpty() && open.getLast().rank() >= row.rank()) {
            open.removeLast();
        }
        Open parent = open.peekLast();
        open.addLast(row);
        return parent;
    }

    private long refuse(Entry entry, String code, String cause) {
        reading.findings()
                .error(code, entry.place("parentUnit"), "Row " + entry.row().number() + " " + cause);
        return SpilledTree.TOP;
    }

    private Entry entry(long node) {
        return new Entry(header, Row.unpack(rows.content(node)));
    }

    @Override
    public void close() {
        try (index) {
            rows.close();
        }
    }
}
