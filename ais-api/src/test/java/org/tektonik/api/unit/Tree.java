package org.tektonik.api.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.Patch;
import org.tektonik.contract.api.AccessApi;
import org.tektonik.contract.api.ErschliessungApi;
import org.tektonik.contract.description.AccessConditionsBuilder;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.unit.Effective;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;

/** Builds and looks at trees as an archivist would. */
final class Tree {
    final TestArchive archive;
    final ErschliessungApi staff;
    final AccessApi visitor;

    Tree(TestArchive archive) {
        this.archive = archive;
        this.staff = archive.as(Role.ERSCHLIESSUNG).erschliessung();
        this.visitor = archive.as(Role.ACCESS).access();
    }

    static DescriptionBuilder fonds(String title) {
        return Description.of(DescriptionLevel.FONDS, title);
    }

    static DescriptionBuilder series(String title) {
        return Description.of(DescriptionLevel.SERIES, title);
    }

    static DescriptionBuilder file(String title, String year) {
        return dated(DescriptionLevel.FILE, title, year);
    }

    static DescriptionBuilder item(String title, String year) {
        return dated(DescriptionLevel.ITEM, title, year);
    }

    static AccessConditionsBuilder conditions() {
        return AccessConditionsBuilder.builder();
    }

    private static DescriptionBuilder dated(DescriptionLevel level, String title, String year) {
        return Description.of(level, title).dates(year == null ? List.of() : List.of(DateRange.of(year, year)));
    }

    UUID add(UUID parent, DescriptionBuilder description) {
        return staff.createUnit(NewUnit.under(parent, description.build())).id();
    }

    void publish(UUID top) {
        staff.release(top);
        staff.publish(top);
    }

    Unit set(UUID unit, String attribute, Object value) {
        return staff.updateUnit(unit, null, Patch.of(attribute, value));
    }

    Effective effective(UUID unit) {
        return staff.readUnit(unit).effective();
    }

    boolean isPublic(UUID unit) {
        try {
            return visitor.readUnit(unit) != null;
        } catch (AisException.NotFound hidden) {
            return false;
        }
    }

    List<String> childTitles(UUID parent) {
        return Page.all(paging -> staff.readChildren(parent, paging))
                .map(unit -> unit.description().title())
                .toList();
    }

    void assertConsistent() {
        assertThat(archive.as(Role.ADMIN).admin().check().checks())
                .allSatisfy(check -> assertThat(check.findings()).isEmpty());
    }
}
