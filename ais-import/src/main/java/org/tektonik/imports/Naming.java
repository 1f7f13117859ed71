package org.tektonik.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.unit.Numbering;

/**
 * What the archivist calls an import. Whatever this replaces is kept in {@code metadataWrapper}.
 *
 * @param referenceCode the code of the top unit, from which all below it are numbered; absent to keep the file's codes
 * @param title the title of the top unit
 * @param numbering hierarchical if absent; if given alone, it numbers from the top unit's own code
 */
public record Naming(
        @Nullable String referenceCode,
        @Nullable String title,
        @Nullable Numbering numbering) {
    public static final Naming NONE = new Naming(null, null, null);

    public Naming {
        referenceCode = Values.text("referenceCode", referenceCode);
        title = Values.text("title", title);
    }

    /** Whether this needs a single top unit to apply to. */
    public boolean namesTheTop() {
        return referenceCode != null || title != null;
    }

    Intake before(Intake next) {
        return new Intake.Relay(next) {
            private Numbering.@Nullable Counter counter;

            @Override
            public void unit(SourceUnit unit) {
                Description description = unit.description();
                if (unit.depth() == 0) {
                    counter = counterFrom(description);
                    description = retitled(description);
                }
                super.unit(unit.with(counter == null ? description : recoded(description, counter.next(unit.depth()))));
            }
        };
    }

    private Numbering.@Nullable Counter counterFrom(Description top) {
        String code = referenceCode == null && numbering != null ? top.referenceCode() : referenceCode;
        return code == null
                ? null
                : Objects.requireNonNullElse(numbering, Numbering.HIERARCHICAL).from(code);
    }

    private Description retitled(Description top) {
        if (title == null || title.equals(top.title())) {
            return top;
        }
        String lost = top.title().equals(top.creator()) ? null : top.title();
        return keeping(top, "formerTitle", lost).title(title).build();
    }

    private static Description recoded(Description unit, String code) {
        return code.equals(unit.referenceCode())
                ? unit
                : keeping(unit, "formerReferenceCode", unit.referenceCode())
                        .referenceCode(code)
                        .build();
    }

    private static DescriptionBuilder keeping(Description unit, String key, @Nullable String value) {
        if (value == null) {
            return unit.toBuilder();
        }
        List<Property> kept = new ArrayList<>(unit.metadataWrapper());
        kept.add(Property.of(key, value));
        return unit.toBuilder().metadataWrapper(kept);
    }
}
