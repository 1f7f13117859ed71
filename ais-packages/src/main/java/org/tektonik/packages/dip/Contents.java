package org.tektonik.packages.dip;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.aip.AipFile;
import org.tektonik.contract.aip.HeldFile;
import org.tektonik.contract.unit.TreeUnit;

/** The files that go into a DIP, each in the folder of its unit and under a name that any computer can unpack. */
public final class Contents {

    /** A zip keeps every entry in memory until it ends. */
    public static final int MAX_FILES = 100_000;

    private static final int MAX_STEM = 60;
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}/\\\\:*?\"<>|]|^[. ]|[. ]$");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
    private static final Pattern EXTENSION = Pattern.compile("(?<=.)\\.\\w{1,10}$");

    /** A file and its place in the zip. */
    record Item(String path, HeldFile held) {

        String name() {
            return path.substring(path.lastIndexOf('/') + 1);
        }
    }

    private final ListMultimap<UUID, Item> items = LinkedListMultimap.create();
    private final Set<UUID> withheld = new HashSet<>();

    /** For each path in lower case, how often it was asked for. */
    private final Map<String, Integer> taken = new HashMap<>();

    public void add(TreeUnit unit, List<HeldFile> files) {
        if (files.isEmpty()) {
            return;
        }
        if (items.size() + files.size() > MAX_FILES) {
            throw AisException.of(
                    ProblemType.TOO_LARGE, "A DIP holds at most " + MAX_FILES + " files. Order the units in parts.");
        }
        String code = Objects.requireNonNullElse(
                unit.description().referenceCode(), unit.id().toString());
        String folder = free("content/" + safe(code), "");
        for (HeldFile held : files) {
            AipFile file = held.file();
            // The original may have had another format than the delivered file.
            String stem = stem(Objects.requireNonNullElse(file.originalName(), file.name()));
            String extension = file.name().substring(stem(file.name()).length());
            items.put(unit.id(), new Item(free(folder + "/" + safe(stem), extension), held));
        }
    }

    /** Notes that the unit has files which this reader may not get. */
    public void withhold(UUID unit) {
        withheld.add(unit);
    }

    public Set<UUID> units() {
        return items.keySet();
    }

    public long fileCount() {
        return items.size();
    }

    public long size() {
        return items.values().stream()
                .mapToLong(item -> item.held().file().size())
                .sum();
    }

    public int withheldCount() {
        return withheld.size();
    }

    Collection<Item> all() {
        return items.values();
    }

    List<Item> of(UUID unit) {
        return items.get(unit);
    }

    boolean isWithheld(UUID unit) {
        return withheld.contains(unit);
    }

    private String free(String stem, String extension) {
        String path = stem + extension;
        int asked = taken.merge(path.toLowerCase(Locale.ROOT), 1, Integer::sum);
        return asked == 1 ? path : free(stem + " (" + asked + ")", extension);
    }

    private static String stem(String name) {
        return EXTENSION.matcher(name).replaceFirst("");
    }

    private static String safe(String name) {
        int end = name.offsetByCodePoints(0, Math.min(MAX_STEM, name.codePointCount(0, name.length())));
        String safe = UNSAFE.matcher(name.substring(0, end)).replaceAll("_");
        return DEVICE.matcher(safe).matches() ? "_" + safe : safe;
    }
}
