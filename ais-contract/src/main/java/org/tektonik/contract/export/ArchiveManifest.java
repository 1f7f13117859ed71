package org.tektonik.contract.export;

import java.time.Instant;
import java.util.Map;
import org.tektonik.contract.Values;

/**
 * What the export of a whole archive says of itself.
 *
 * @param defaultClosureYears the period that applied where none was stated
 * @param personalDataClosureYears the period that applied to personal data
 * @param rows how many lines each data file has
 */
public record ArchiveManifest(
        String format,
        int formatVersion,
        Instant exportedAt,
        int defaultClosureYears,
        int personalDataClosureYears,
        PackageTravel packages,
        Map<String, Long> rows) {
    public static final String FILE = "manifest.json";
    public static final String FORMAT = "tektonik-archive";
    public static final int FORMAT_VERSION = 1;

    public ArchiveManifest {
        packages = Values.required("packages", packages);
        rows = Values.required("rows", rows);
    }

    public long rowsOf(String file) {
        Long count = rows.get(file);
        return count == null ? 0 : count;
    }
}
