package org.tektonik.imports.findingaid;

import java.io.IOException;
import java.util.List;
import org.tektonik.contract.AisException;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.unit.TreeUnit;

/** The target of ./fuzz. Any bytes are either refused with a reason, or read into units that survive an export. */
public final class ReaderFuzzing {
    private static final List<String> FORMATS = List.of("xisadg", "xisadg-1.6", "ead2002", "ead3");

    private ReaderFuzzing() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        List<TreeUnit> units;
        try {
            units = FindingAids.read(bytes).tree();
        } catch (AisException.Invalid | AisException.PastLimit refused) {
            return;
        }
        if (!units.isEmpty() && units.stream().skip(1).noneMatch(unit -> unit.depth() == 0)) {
            String format = FORMATS.get(bytes.length % FORMATS.size());
            List<TreeUnit> again =
                    FindingAids.read(FindingAids.write(format, units)).tree();
            if (!descriptions(again).equals(descriptions(units))) {
                throw new AssertionError(
                        "%s gave%n%s%nfor%n%s".formatted(format, descriptions(again), descriptions(units)));
            }
        }
    }

    private static List<Description> descriptions(List<TreeUnit> units) {
        return units.stream().map(TreeUnit::description).toList();
    }
}
