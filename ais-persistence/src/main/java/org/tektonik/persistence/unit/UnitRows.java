package org.tektonik.persistence.unit;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Worded;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.domain.protection.ClosurePeriods;
import org.tektonik.domain.protection.LatestYear;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.domain.protection.Placement;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.Work;

/** Loads units as they are stored. Only {@link #visible} and {@link #chain} ask who is looking. */
public final class UnitRows {
    private final Work work;

    public UnitRows(Work work) {
        this.work = work;
    }

    /** The unit, unless it is absent or hidden from the audience, which cannot tell the two apart. */
    public PlacedUnit visible(UUID id) {
        return find(id).filter(this::isVisible).orElseThrow(() -> AisException.notFound("unit", id));
    }

    /** The units from the root down to a visible one. */
    public List<PlacedUnit> chain(UUID id) {
        return chains(List.of(id)).stream()
                .filter(chain -> isVisible(chain.get(chain.size() - 1)))
                .findFirst()
                .orElseThrow(() -> AisException.notFound("unit", id));
    }

    Optional<PlacedUnit> find(UUID id) {
        return Optional.ofNullable(byId(List.of(id)).get(id));
    }

    /** For each of the units that exists, the units from the root down to it. Shared ancestors are loaded once. */
    List<List<PlacedUnit>> chains(Collection<UUID> ids) {
        Map<UUID, PlacedUnit> units = load("ARRAY(SELECT unnest(path) FROM unit WHERE id = ANY(:ids))", ids);
        return ids.stream()
                .map(units::get)
                .filter(Objects::nonNull)
                .map(unit -> unit.placement().path().stream().map(units::get).toList())
                .toList();
    }

    Map<UUID, PlacedUnit> byId(Collection<UUID> ids) {
        return load(":ids", ids);
    }

    private boolean isVisible(PlacedUnit unit) {
        return work.audience().sees(unit.placement().publicFrom());
    }

    private Map<UUID, PlacedUnit> load(String wanted, Collection<UUID> ids) {
        if (ids.isEmpty()) {
            return Map.of();
        }
        return work.sql()
                .createQuery("""
                        SELECT id, version, parent, description, publication_status,
                               path, stamp, parent_stamp, file, file_year, closure_years, protected_until, public_from
                        FROM unit
                        WHERE id = ANY(<wanted>)
                        """)
                .define("wanted", wanted)
                .bindArray("ids", UUID.class, ids)
                .map((row, context) -> new PlacedUnit(
                        id(row, "id"),
                        row.getLong("version"),
                        row.getObject("parent", UUID.class),
                        description(row),
                        status(row),
                        placement(row)))
                .collectToMap(PlacedUnit::id, Function.identity());
    }

    /** From the database, so that all servers derive alike. */
    ClosurePeriods periods() {
        return work.sql()
                .select("SELECT standard, personal_data FROM closure_periods")
                .map((row, context) -> new ClosurePeriods(row.getInt(1), row.getInt(2)))
                .one();
    }

    static UUID id(ResultSet row, String column) throws SQLException {
        return row.getObject(column, UUID.class);
    }

    static List<UUID> ids(ResultSet row, String column) throws SQLException {
        return List.of((UUID[]) row.getArray(column).getArray());
    }

    static Description description(ResultSet row) throws SQLException {
        return Json.read(row.getString("description"), Description.class);
    }

    static PublicationStatus status(ResultSet row) throws SQLException {
        return Worded.parse(PublicationStatus.class, "publicationStatus", row.getString("publication_status"));
    }

    static Placement placement(ResultSet row) throws SQLException {
        return new Placement(
                ids(row, "path"),
                row.getLong("stamp"),
                row.getLong("parent_stamp"),
                row.getObject("file", UUID.class),
                new LatestYear(row.getInt("file_year")),
                row.getInt("closure_years"),
                row.getObject("protected_until", LocalDate.class),
                row.getObject("public_from", LocalDate.class));
    }
}
