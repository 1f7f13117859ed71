package org.tektonik.domain.aggregation;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;
import org.tektonik.contract.description.Extent;

/** The units of measure that convert into each other. All are powers of ten, so no conversion rounds. */
enum Measure implements Worded {
    BYTE("B", Dimension.DATA, 0, "byte, bytes, octet, octets"),
    KILOBYTE("kB", Dimension.DATA, 3, "kilobyte, kilobytes, ko"),
    MEGABYTE("MB", Dimension.DATA, 6, "megabyte, megabytes, mo"),
    GIGABYTE("GB", Dimension.DATA, 9, "gigabyte, gigabytes, go"),
    TERABYTE("TB", Dimension.DATA, 12, "terabyte, terabytes, to"),
    CENTIMETRE("cm", Dimension.SHELF, -2, "zentimeter, centimetres, centimeters"),
    LINEAR_METRE(
            "lfm",
            Dimension.SHELF,
            0,
            "m, lm, laufmeter, meter, meters, metres, linear meters, linear metres, mètres linéaires, metri lineari"),
    GRAM("g", Dimension.WEIGHT, -3, "gram, gramm"),
    KILOGRAM("kg", Dimension.WEIGHT, 0, "kilogram, kilogramm"),
    TONNE("t", Dimension.WEIGHT, 3, "tonne, tonnen"),
    CUBIC_METRE("m3", Dimension.VOLUME, 0, "m³, kubikmeter");

    private enum Dimension {
        DATA,
        SHELF,
        WEIGHT,
        VOLUME
    }

    private static final Map<String, Measure> BY_NAME = Stream.of(values())
            .flatMap(measure -> Stream.of((measure.word + ", " + measure.otherNames).split(", "))
                    .map(name -> Map.entry(name.toLowerCase(Locale.ROOT), measure)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String word;
    private final Dimension dimension;
    private final int powerOfTen;
    private final String otherNames;

    Measure(String word, Dimension dimension, int powerOfTen, String otherNames) {
        this.word = word;
        this.dimension = dimension;
        this.powerOfTen = powerOfTen;
        this.otherNames = otherNames;
    }

    static Optional<Measure> named(@Nullable String unit) {
        return Optional.ofNullable(unit).map(name -> BY_NAME.get(name.strip().toLowerCase(Locale.ROOT)));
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
