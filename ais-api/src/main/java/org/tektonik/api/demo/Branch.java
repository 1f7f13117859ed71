package org.tektonik.api.demo;

import static org.tektonik.contract.description.DescriptionLevel.FILE;
import static org.tektonik.contract.description.DescriptionLevel.ITEM;
import static org.tektonik.contract.description.DescriptionLevel.SERIES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Paging;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitReading;

/** A unit being described, which numbers the units that are added below it. */
final class Branch {

    /** Finds a unit again, once it is created. */
    record Finder(UnitReading units) {
        UUID coded(String referenceCode) {
            return units.findUnits(UnitQuery.withReferenceCode(referenceCode), Paging.first(1))
                    .items()
                    .get(0)
                    .id();
        }
    }

    private final List<NewUnit> batch;
    private final UUID id;
    private final String code;
    private final Links delivery;
    private int children;

    private Branch(List<NewUnit> batch, UUID id, String code, Links delivery) {
        this.batch = batch;
        this.id = id;
        this.code = code;
        this.delivery = delivery;
    }

    static Branch below(UUID unit, String code, Links delivery) {
        return new Branch(new ArrayList<>(), unit, code, delivery);
    }

    static Branch department(String code, String title) {
        return below(Unit.ROOT, "", Links.NONE)
                .add(code, Description.of(DescriptionLevel.DEPARTMENT, title), Links.NONE, Links.NONE);
    }

    static DescriptionBuilder series(String title) {
        return Description.of(SERIES, title);
    }

    static DescriptionBuilder file(String title, int from, int to, String metres) {
        return Description.of(FILE, title)
                .dates(List.of(DateRange.of(Integer.toString(from), Integer.toString(to))))
                .extentMedium(List.of(Extent.of(metres, "lfm")));
    }

    static DescriptionBuilder item(String title, String date, String medium) {
        return Description.of(ITEM, title)
                .dates(List.of(DateRange.of(date, date)))
                .extentMedium(List.of(new Extent(BigDecimal.ONE, null, medium, null)));
    }

    /** The fonds and all that is added below it belong to the accession. */
    Branch fonds(String code, DescriptionBuilder description, UUID accession, UUID creator) {
        Links delivered = Links.NONE.with(LinkKind.ACCESSIONS, List.of(accession));
        return add(code, description, delivered.with(LinkKind.AUTHORITY_RECORDS, List.of(creator)), delivered);
    }

    Branch add(DescriptionBuilder description, UUID... names) {
        return add(nextCode(), description, delivery.with(LinkKind.AUTHORITY_RECORDS, List.of(names)), delivery);
    }

    Branch addIn(UUID box, DescriptionBuilder description, UUID... names) {
        return add(
                nextCode(),
                description,
                delivery.with(LinkKind.AUTHORITY_RECORDS, List.of(names)).with(LinkKind.CONTAINERS, List.of(box)),
                delivery);
    }

    /** All units of the tree that this branch is part of, each before those below it. */
    List<NewUnit> batch() {
        return batch;
    }

    private String nextCode() {
        children++;
        return code + "." + children;
    }

    private Branch add(String childCode, DescriptionBuilder description, Links links, Links passedOn) {
        UUID child = Ids.next();
        batch.add(new NewUnit(child, id, description.referenceCode(childCode).build(), links));
        return new Branch(batch, child, childCode, passedOn);
    }
}
