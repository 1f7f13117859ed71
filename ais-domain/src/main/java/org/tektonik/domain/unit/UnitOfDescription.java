package org.tektonik.domain.unit;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Description;

/**
 * A unit of description (§5.2.3), for changes to one unit. New units and whole subtrees are written in bulk, and so
 * is what derives from a unit's place, which is why only changed columns are written here.
 */
@Entity
@Table(name = "unit")
@DynamicUpdate
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
public class UnitOfDescription {
    @Id
    private UUID id;

    private long version;

    @Column(name = "changed_in")
    private UUID changedIn;

    private @Nullable UUID parent;

    @ColumnTransformer(write = "?::numeric")
    private String position;

    @JdbcTypeCode(SqlTypes.JSON)
    private Description description;

    @Embedded
    private UnitKeys keys;

    protected UnitOfDescription() {}

    public void describe(Description description, UnitKeys keys) {
        this.description = description;
        this.keys = keys;
    }

    public void standUnder(UUID parent, BigDecimal position) {
        this.parent = parent;
        this.position = position.toPlainString();
    }

    /** Begins the unit's next version, and gives its number. */
    public long revisedIn(UUID transaction) {
        changedIn = transaction;
        return ++version;
    }
}
