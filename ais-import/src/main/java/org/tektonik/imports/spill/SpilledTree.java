package org.tektonik.imports.spill;

/**
 * A tree of packets that is built in any order and then walked from the top. Nodes are numbered from 1; the number
 * {@link #TOP} stands above all.
 */
public final class SpilledTree implements AutoCloseable {
    public static final long TOP = 0;
    private static final long NONE = 0;

    /** Is shown each node before its children. The children of the top have depth 0. */
    @FunctionalInterface
    public interface Visitor {
        void visit(long node, int depth);
    }

    private enum Field {
        CONTENT,
        RANK,
        FIRST_CHILD,
        LAST_CHILD,
        NEXT,
        MARK
    }

    private static final int NODE_BYTES = Field.values().length * Long.BYTES;

    private final Scratch nodes = new Scratch();
    private final Packets packets = new Packets();
    private long size;

    /** A new node, which has no parent yet. */
    public long add() {
        return ++size;
    }

    public long size() {
        return size;
    }

    public void setContent(long node, Packet content) {
        set(node, Field.CONTENT, packets.add(content));
    }

    public Packet content(long node) {
        return packets.get(get(node, Field.CONTENT));
    }

    /** Siblings are walked in the order of their ranks, and those without one after them, as they were attached. */
    public void setRank(long node, String rank) {
        set(node, Field.RANK, packets.add(new Packet().add(rank)));
    }

    public void mark(long node) {
        set(node, Field.MARK, 1);
    }

    public boolean isMarked(long node) {
        return get(node, Field.MARK) != 0;
    }

    public boolean hasChildren(long node) {
        return get(node, Field.FIRST_CHILD) != NONE;
    }

    /** Makes the node the last child of its parent. Each node is attached at most once. */
    public void attach(long node, long parent) {
        long last = get(parent, Field.LAST_CHILD);
        if (last == NONE) {
            set(parent, Field.FIRST_CHILD, node);
        } else {
            set(last, Field.NEXT, node);
        }
        set(parent, Field.LAST_CHILD, node);
    }

    /** Walks all that hangs from the top. The visitor bounds the depth, by throwing. */
    public void walk(Visitor visitor) {
        walk(TOP, 0, visitor);
    }

    private void walk(long parent, int depth, Visitor visitor) {
        sortChildren(parent);
        for (long child = get(parent, Field.FIRST_CHILD); child != NONE; child = get(child, Field.NEXT)) {
            visitor.visit(child, depth);
            walk(child, depth + 1, visitor);
        }
    }

    private void sortChildren(long parent) {
        long count = 0;
        boolean inOrder = true;
        for (long child = get(parent, Field.FIRST_CHILD); child != NONE; child = get(child, Field.NEXT)) {
            long next = get(child, Field.NEXT);
            inOrder = inOrder && (next == NONE || !precedes(next, child));
            count++;
        }
        if (!inOrder) {
            set(parent, Field.FIRST_CHILD, sorted(get(parent, Field.FIRST_CHILD), count));
        }
    }

    /** A stable merge sort that only relinks the list, since a million siblings need not fit in memory. */
    private long sorted(long first, long count) {
        if (count == 1) {
            set(first, Field.NEXT, NONE);
            return first;
        }
        long middle = first;
        for (long i = 0; i < count / 2; i++) {
            middle = get(middle, Field.NEXT);
        }
        long left = sorted(first, count / 2);
        long right = sorted(middle, count - count / 2);
        // The top has no siblings, so its link can hold the head of the merged list.
        long tail = TOP;
        while (left != NONE && right != NONE) {
            boolean rightFirst = precedes(right, left);
            long taken = rightFirst ? right : left;
            set(tail, Field.NEXT, taken);
            tail = taken;
            if (rightFirst) {
                right = get(taken, Field.NEXT);
            } else {
                left = get(taken, Field.NEXT);
            }
        }
        set(tail, Field.NEXT, left == NONE ? right : left);
        return get(TOP, Field.NEXT);
    }

    private boolean precedes(long node, long other) {
        long rank = get(node, Field.RANK);
        long otherRank = get(other, Field.RANK);
        return rank != NONE
                && (otherRank == NONE
                        || packets.get(rank)
                                        .nextText()
                                        .compareTo(packets.get(otherRank).nextText())
                                < 0);
    }

    private long get(long node, Field field) {
        return nodes.getLong(offset(node, field));
    }

    private void set(long node, Field field, long value) {
        nodes.putLong(offset(node, field), value);
    }

    @SuppressWarnings("EnumOrdinal") // The layout never outlives the process.
    private static long offset(long node, Field field) {
        return node * NODE_BYTES + (long) field.ordinal() * Long.BYTES;
    }

    @Override
    public void close() {
        try (packets) {
            nodes.close();
        }
    }
}
