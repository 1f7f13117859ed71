package org.tektonik.packages.aip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.tektonik.contract.Ids;
import org.tektonik.contract.aip.AipFile;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.imports.SourceUnit;
import org.tektonik.packages.aip.FileFacts.Amount;
import org.tektonik.packages.sip.SipCheck;
import org.tektonik.packages.store.StagedFile;

/** Decides, as the units of a SIP pass, which package each unit and file goes into. It keeps no description. */
final class Allotment {

    /** One package to be. */
    static final class Lot {
        final UUID id = Ids.next();
        final UUID unit;
        final Map<UUID, AccessConditions> units = new LinkedHashMap<>();
        final List<String> paths = new ArrayList<>();

        Lot(UUID unit) {
            this.unit = unit;
        }
    }

    /** Where a file goes, and who refers to it. One that two dossiers share lies with the first. */
    private record Claim(Lot lot, Set<UUID> units) {}

    private record Ancestor(UUID id, Lot lot, Amount own) {}

    private final Granularity granularity;
    private final Map<String, StagedFile> staged;
    private final List<Lot> lots = new ArrayList<>();
    private final Map<String, Claim> claims = new HashMap<>();
    private final List<Ancestor> path = new ArrayList<>();
    private final Map<UUID, Amount> totals = new LinkedHashMap<>();

    Allotment(Granularity granularity, Map<String, StagedFile> staged) {
        this.granularity = granularity;
        this.staged = staged;
    }

    /** The unit's description, with its packages and what follows from its files. */
    Description allot(SourceUnit unit) {
        path.subList(unit.depth(), path.size()).clear();
        Lot lot = lotOf(unit);
        List<AipFile> files = unit.files().stream()
                .map(SipCheck::pathOf)
                .distinct()
                .flatMap(file -> Stream.ofNullable(staged.get(file)))
                .map(StagedFile::file)
                .filter(file -> file.kind().isContent())
                .toList();
        Set<Lot> named = new LinkedHashSet<>(List.of(lot));
        files.forEach(file -> named.add(claim(file.path(), lot, unit.id())));
        named.forEach(each -> each.units.put(unit.id(), unit.description().conditions()));
        count(new Ancestor(unit.id(), lot, Amount.of(files)));
        return FileFacts.stated(unit.description(), files).toBuilder()
                .aipReference(named.stream().map(each -> each.id.toString()).toList())
                .build();
    }

    private Lot lotOf(SourceUnit unit) {
        Lot above = path.isEmpty() ? null : path.get(path.size() - 1).lot();
        boolean opensDossier =
                granularity == Granularity.DOSSIER && unit.description().descriptionLevel() == DescriptionLevel.FILE;
        if (above == null || (opensDossier && above.equals(lots.get(0)))) {
            lots.add(new Lot(unit.id()));
            return lots.get(lots.size() - 1);
        }
        return above;
    }

    private Lot claim(String file, Lot lot, UUID unit) {
        Claim claim = claims.get(file);
        if (claim == null) {
            claim = new Claim(lot, new LinkedHashSet<>(2));
            claims.put(file, claim);
            lot.paths.add(file);
        }
        claim.units().add(unit);
        return claim.lot();
    }

    private void count(Ancestor unit) {
        for (Ancestor above : path) {
            if (above.own().files() > 0 && unit.own().files() > 0) {
                totals.put(
                        above.id(), totals.getOrDefault(above.id(), above.own()).plus(unit.own()));
            }
        }
        path.add(unit);
    }

    /** The delivery's own comes first. */
    List<Lot> lots() {
        return lots;
    }

    /** Its files, each with its units. The delivery's lot also gets the header, and all that no unit refers to. */
    List<StagedFile> filesOf(Lot lot) {
        Stream<String> unclaimed = lot.equals(lots.get(0))
                ? staged.keySet().stream().filter(file -> !claims.containsKey(file))
                : Stream.empty();
        return Stream.concat(lot.paths.stream(), unclaimed).map(this::withUnits).toList();
    }

    private StagedFile withUnits(String file) {
        StagedFile bytes = Objects.requireNonNull(staged.get(file));
        Claim claim = claims.get(file);
        return claim == null
                ? bytes
                : bytes.describedAs(bytes.file().toBuilder()
                        .units(List.copyOf(claim.units()))
                        .build());
    }

    /** For each unit that has files of its own and more below it, the whole. A stated extent counts as the total. */
    Map<UUID, Amount> totals() {
        return totals;
    }
}
