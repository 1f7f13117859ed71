package org.tektonik.packages.aip;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitLabel;

/**
 * What the finding aid says around a package when it is made.
 *
 * @param path the units from the root, whose title names the archive, down to the package's own
 * @param units the units that name the package, with the access conditions that each states; the package's own has
 *     all that apply to it
 */
record Context(List<UnitLabel> path, Map<UUID, AccessConditions> units) {

    static Context of(Unit top, Map<UUID, AccessConditions> stated) {
        List<UnitLabel> path = new ArrayList<>(top.path());
        path.add(top.label());
        Map<UUID, AccessConditions> units = new LinkedHashMap<>(stated);
        units.put(top.id(), top.effective().accessConditions().applying());
        return new Context(path, units);
    }

    String archive() {
        return path.get(0).title();
    }
}
