package org.tektonik.export;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Feed;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.unit.TreeUnit;

/**
 * What a writer is given. A writer reads one of the two feeds, once.
 *
 * @param stated the units with only what each states, each before its children; the first has depth 0
 * @param inheritance fills into the top's description what it has from the units that are not exported
 */
public record Subtree(Feed<TreeUnit> stated, UnaryOperator<Description> inheritance, Linked linked) {
    /** Units that have nothing above them. */
    public static Subtree of(Feed<TreeUnit> units) {
        return new Subtree(units, UnaryOperator.identity(), Linked.NOTHING);
    }

    /** The units for a file that stands alone: the top also states what it inherits, its access conditions too. */
    public Feed<TreeUnit> units() {
        return consumer -> stated.forEach(unit -> consumer.accept(unit.depth() == 0 ? withInheritance(unit) : unit));
    }

    /** The same, for a format that has room for one top unit only. A table that is converted may have several. */
    public Feed<TreeUnit> singleTree() {
        return consumer -> {
            AtomicInteger tops = new AtomicInteger();
            units().forEach(unit -> {
                if (unit.depth() == 0 && tops.incrementAndGet() > 1) {
                    throw AisException.invalid(
                            "The source",
                            "has several top units, but this format takes one. Give a title for a unit above them.");
                }
                consumer.accept(unit);
            });
        };
    }

    private TreeUnit withInheritance(TreeUnit top) {
        return new TreeUnit(
                top.id(),
                top.version(),
                top.parentUnit(),
                0,
                inheritance.apply(top.description()),
                top.links(),
                top.publicationStatus());
    }
}
