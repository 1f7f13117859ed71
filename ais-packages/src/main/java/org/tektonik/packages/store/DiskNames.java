package org.tektonik.packages.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.hash.Hashing;
import com.google.common.net.PercentEscaper;
import java.util.Set;
import java.util.stream.Collectors;
import org.tektonik.contract.Values;

/** The names that files have on disk, which any file system and locale can hold. The inventory keeps the real ones. */
public final class DiskNames {

    /** Leaves room for the store's own folders below the usual limit of 4096. */
    private static final int MAX_PATH = 2000;

    private static final int MAX_NAME = 200;
    private static final int KEPT_AT_EACH_END = 60;
    private static final Set<String> NO_NAMES = Set.of("", ".", "..");
    private static final PercentEscaper PORTABLE = new PercentEscaper("-_.,;=+#&@!$'(){}[] ", false);

    private DiskNames() {}

    /** Whether a package can hold a file under this path. */
    public static boolean canHold(String path) {
        return path.codePoints().allMatch(c -> Values.isTextCharacter(c) && c != '\\')
                && Splitter.on('/').splitToStream(path).noneMatch(name -> NO_NAMES.contains(name))
                && of(path).length() <= MAX_PATH;
    }

    static String of(String path) {
        return Splitter.on('/').splitToStream(path).map(DiskNames::name).collect(Collectors.joining("/"));
    }

    private static String name(String name) {
        String escaped = PORTABLE.escape(name);
        if (escaped.length() <= MAX_NAME) {
            return escaped;
        }
        return escaped.substring(0, KEPT_AT_EACH_END) + "~" + Hashing.sha256().hashString(name, UTF_8) + "~"
                + escaped.substring(escaped.length() - KEPT_AT_EACH_END);
    }
}
