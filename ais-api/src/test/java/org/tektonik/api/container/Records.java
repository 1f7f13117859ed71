package org.tektonik.api.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Download;
import org.tektonik.contract.Problem;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;

/** Invented units to shelve, lend and treat. */
public record Records(Ais admin) {

    public UUID fonds() {
        return add(Unit.ROOT, Description.of(DescriptionLevel.FONDS, "Bestand"));
    }

    /** Old enough to be public once it is published. */
    public UUID file(UUID parent, String code) {
        return add(
                parent,
                Description.of(DescriptionLevel.FILE, "Dossier")
                        .referenceCode(code)
                        .dates(List.of(DateRange.of("1900", "1901"))));
    }

    public UUID add(UUID parent, DescriptionBuilder description) {
        return admin.ingest()
                .createUnit(NewUnit.under(parent, description.build()))
                .id();
    }

    public void publish(UUID unit) {
        admin.erschliessung().release(unit);
        admin.erschliessung().publish(unit);
    }

    public static Problem refusal(ThrowingCallable call) {
        AisException refusal = catchThrowableOfType(AisException.class, call);
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.problem();
    }

    public static byte[] bytes(Download download) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            download.body().writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static String text(Download download) {
        return new String(bytes(download), StandardCharsets.UTF_8);
    }
}
