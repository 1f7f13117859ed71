package org.tektonik.contract.right;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tektonik.contract.Worded;

/** The CRUD table of §6.3, joined with the methods of §6.4. It guards every call. */
public final class CrudTable {
    /** Columns stand in the order of {@link Subject}. A small u means: only while the unit is a draft. */
    private static final String TABLE = """
            api                units  access  proven  author  contai  loans  apprai  preser  users
            ingest             CRu    RU      -       -       -       -      -       -       -
            access             R      R       R       R       R       CRU    -       -       -
            magazinverwaltung  -      -       -       -       CRU     -      -       -       -
            iam                -      -       -       -       -       -      -       -       R
            report             R      R       R       R       R       R      R       R       R
            bewertung          -      CRUD    CRUD    CRUD    -       -      CRU     -       -
            erhaltung          CRUD   -       -       -       CRUD    -      -       CRU     -
            erschliessung      CRUD   -       -       -       -       -      -       -       -
            exchange           CR     CR      CR      CR      CR      CR     CR      CR      R
            admin              -      -       -       -       -       -      -       -       CRUD
            """;

    private static final Map<Api, List<String>> ROWS = TABLE.lines()
            .skip(1)
            .map(line -> List.of(line.split(" +")))
            .collect(Collectors.toUnmodifiableMap(
                    row -> Worded.parse(Api.class, "api", row.get(0)), row -> row.subList(1, row.size())));

    private static final List<Subject> COLUMNS = List.of(Subject.values());

    private CrudTable() {}

    public static boolean allows(Api api, Right right, Subject subject) {
        return cell(api, subject).toUpperCase(Locale.ROOT).indexOf(right.name().charAt(0)) >= 0;
    }

    public static boolean updatesDraftsOnly(Api api) {
        return cell(api, Subject.UNITS).contains("u");
    }

    private static String cell(Api api, Subject subject) {
        return Objects.requireNonNull(ROWS.get(api)).get(COLUMNS.indexOf(subject));
    }
}
