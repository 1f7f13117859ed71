package org.tektonik.domain.aggregation;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;
import org.tektonik.contract.description.Extent;

/** The units of measure that convert into each other. All are powers of ten, so no conversion rounds. */
enum Measure implements Worded {
    BYTE("B", Dimension.DATA, 0, "bytes?|octets?"),
    KILOBYTE("kB", Dimension.DATA, 3, "kilobytes?|ko"),
    MEGABYTE("MB", Dimension.DATA, 6, "megabytes?|mo"),
    GIGABYTE("GB", Dimension.DATA, 9, "gigabytes?|go"),
    TERABYTE("TB", Dimension.DATA, 12, "terabytes?|to"),
    CENTIMETRE("cm", Dimension.SHELF, -2, "zentimeter|centimet(re|er)s?"),
    LINEAR_METRE("lfm", Dimension.SHELF, 0, "m|lm|laufmeter|(linear )?met(re|er)s?|mètres? linéaires?|metri lineari"),
    GRAM("g", Dimension.WEIGHT, -3, "gramm?"),
    KILOGRAM("kg", Dimension.WEIGHT, 0, "kilogramm?"),
    TONNE("t", Dimension.WEIGHT, 3, "tonnen?"),
    CUBIC_METRE("m3", Dimension.VOLUME, 0, "m³|kubikmeter");

    private enum Dimension {
        DATA,
        SHELF,
        WEIGHT,
        VOLUME
    }

    private final String word;
    private final Dimension dimension;
    private final int powerOfTen;
    private final Pattern names;

    Measure(String word, Dimension dimension, int powerOfTen, String otherNames) {
        this.word = word;
        this.dimension = dimension;
        this.powerOfTen = powerOfTen;
        this.names = Pattern.compile(word + "|" + otherNames, Pattern.CASE_INSENSITIVE);
    }

    static Optional<Measure> named(@Nullable String unit) {
        return unit == null
                ? Optional.empty()
                : Stream.of(values())
                        .filter(measure -> measure.names.matcher(unit.strip()).matches())
                        .findFirst();
    }

    /** The quantity in the largest of the used measures that this one converts into. */
    Extent convert(BigDecimal quantity, List<Measure> used) {
        Measure largest = used.stream()
                .filter(other -> other.dimension == dimension)
                .max(Comparator.comparingInt(other -> other.powerOfTen))
                .orElse(this);
        return new Extent(quantity.scaleByPowerOfTen(powerOfTen - largest.powerOfTen), largest.word, null, null);
    }

    @Override
    public String word() {
        return word;
    }
}
