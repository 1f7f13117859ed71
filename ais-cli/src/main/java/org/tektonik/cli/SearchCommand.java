package org.tektonik.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitQueryBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "search", description = "Finds units by the words in their description, best first.")
final class SearchCommand extends Subcommand {
    @Parameters(
            paramLabel = "TEXT",
            arity = "1..*",
            description = "Words, \"phrases\", word*, OR, and -word (within quotes or after --).")
    private List<String> words;

    @Option(names = "--under", paramLabel = "UNIT", description = "Only units below this one.")
    private @Nullable String under;

    @Option(names = "--level", paramLabel = "LEVEL", description = "Only units of this level, such as fonds or file.")
    private @Nullable DescriptionLevel level;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "Only units whose dates reach this date or a later one.")
    private @Nullable PartialDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "Only units whose dates begin by this date.")
    private @Nullable PartialDate to;

    @Option(names = "--status", paramLabel = "STATUS", description = "Only draft, released or published units.")
    private @Nullable PublicationStatus status;

    @Option(names = "--sort", paramLabel = "ORDER", description = "relevance (default), referenceCode, title or date.")
    private UnitQuery.@Nullable Sort sort;

    @Option(names = "--limit", paramLabel = "N", description = "How many hits to show. Default: 50, at most 1000.")
    private @Nullable Integer limit;

    @Option(names = "--cursor", paramLabel = "CURSOR", description = "Goes on where an earlier search stopped.")
    private @Nullable String cursor;

    @Override
    protected int run() {
        Paging paging = new Paging(limit, cursor);
        Catalogue catalogue = Catalogue.of(ais());
        UnitQuery query = UnitQueryBuilder.builder()
                .q(String.join(" ", words))
                .under(under == null ? null : catalogue.resolve(under).id())
                .level(level)
                .from(from)
                .to(to)
                .status(status)
                .sort(sort)
                .build();
        Page<Unit> hits = catalogue.units().findUnits(query, paging);
        if (json) {
            terminal().printJson(hits);
            return ExitStatus.DONE;
        }
        hits.items()
                .forEach(hit ->
                        terminal().print(UnitLines.of(hit.description(), hit.publicationStatus()) + "  " + hit.id()));
        terminal().flush();
        terminal()
                .note("%d of %s%d shown.%s"
                        .formatted(
                                hits.items().size(),
                                hits.totalIsExact() ? "" : "more than ",
                                hits.total(),
                                hits.next() == null ? "" : " For the next, add --cursor=" + hits.next()));
        return ExitStatus.DONE;
    }
}
