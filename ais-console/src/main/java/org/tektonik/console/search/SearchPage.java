package org.tektonik.console.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.form.Control;
import org.tektonik.console.form.Field;
import org.tektonik.console.form.TypedDates;
import org.tektonik.console.port.WebResponse;
import org.tektonik.console.view.Chart;
import org.tektonik.console.view.Names;
import org.tektonik.console.view.Referent;
import org.tektonik.console.view.Value;
import org.tektonik.console.web.Address;
import org.tektonik.console.web.Parameters;
import org.tektonik.console.web.Routes;
import org.tektonik.console.web.Texts;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Worded;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.unit.Facets;
import org.tektonik.contract.unit.Match;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitQueryBuilder;
import org.tektonik.contract.unit.UnitReading;

/** Hits with their matches and paths, and the facets that narrow them. All of a search stands in its address. */
public final class SearchPage {
    private static final int PAGE_SIZE = 20;

    record Excerpt(String label, List<Match.Piece> pieces) {}

    record Hit(
            String href,
            @Nullable String code,
            List<Match.Piece> title,
            String facts,
            List<Value> path,
            List<Excerpt> excerpts) {}

    record FacetValue(Value link, String count) {}

    record Facet(String heading, List<FacetValue> values) {}

    /** The filters are links that each remove themselves, and the form carries them along unseen. */
    record View(
            String words,
            String from,
            String to,
            Control sort,
            Map<String, String> hidden,
            List<Value> filters,
            String total,
            List<Hit> hits,
            @Nullable String next,
            List<Facet> facets,
            boolean exact,
            @Nullable Chart years) {}

    private final Visit visit;
    private final Texts texts;
    private final Parameters given;
    private final Address here;

    private SearchPage(Visit visit) {
        this.visit = visit;
        this.texts = visit.texts();
        this.given = visit.query();
        this.here = visit.here().with("cursor", null);
    }

    public static void addTo(Routes all) {
        all.forVisitors().menu("search", UnitReading.class);
        all.forVisitors().get("/search", visit -> new SearchPage(visit).show());
    }

    private WebResponse show() {
        UnitQuery query = UnitQueryBuilder.builder()
                .q(given.text("q"))
                .under(given.id("under"))
                .level(given.word("level", DescriptionLevel.class))
                .status(given.word("status", PublicationStatus.class))
                .accession(given.id("accession"))
                .authorityRecord(given.id("authorityRecord"))
                .from(date("from"))
                .to(date("to"))
                .sort(given.word("sort", UnitQuery.Sort.class))
                .build();
        UnitReading units = visit.api(UnitReading.class);
        Page<Unit> hits = units.findUnits(query, new Paging(PAGE_SIZE, given.text("cursor")));
        Facets facets = units.countFacets(query);
        Map<String, String> filters = filters(query);
        return visit.render(
                "search",
                new View(
                        given.typed("q"),
                        given.typed("from"),
                        given.typed("to"),
                        Control.of(
                                Field.choice("sort", UnitQuery.Sort.values()).required(),
                                Objects.requireNonNullElse(query.sort(), UnitQuery.Sort.RELEVANCE)
                                        .word(),
                                visit),
                        filters.keySet().stream()
                                .filter(name -> !name.equals("from") && !name.equals("to"))
                                .collect(Collectors.toMap(name -> name, given::typed)),
                        filters.entrySet().stream()
                                .map(filter -> Value.link(filter.getValue(), here.with(filter.getKey(), null)))
                                .toList(),
                        texts.total(hits),
                        hits.items().stream().map(this::hit).toList(),
                        hits.next() == null
                                ? null
                                : here.with("cursor", hits.next()).toString(),
                        facets(facets),
                        facets.exact(),
                        facets.decades().isEmpty() ? null : Histogram.of(facets.decades(), here, texts)));
    }

    private @Nullable PartialDate date(String name) {
        String typed = given.text(name);
        return typed == null ? null : TypedDates.parse(name, typed);
    }

    /** What each filter that is set is called, by its parameter. */
    private Map<String, String> filters(UnitQuery query) {
        Map<String, String> filters = new LinkedHashMap<>();
        Optional.ofNullable(query.under())
                .ifPresent(id ->
                        filters.put("under", Referent.UNITS.link(visit, id).text()));
        Optional.ofNullable(query.accession())
                .ifPresent(id -> filters.put(
                        "accession", Referent.ACCESSIONS.link(visit, id).text()));
        Optional.ofNullable(query.authorityRecord())
                .ifPresent(id -> filters.put(
                        "authorityRecord",
                        Referent.AUTHORITY_RECORDS.link(visit, id).text()));
        Optional.ofNullable(query.level()).ifPresent(level -> filters.put("level", texts.of(level)));
        Optional.ofNullable(query.status()).ifPresent(status -> filters.put("status", texts.of(status)));
        Optional.ofNullable(query.from())
                .ifPresent(date -> filters.put("from", texts.attribute("from") + " " + texts.date(date)));
        Optional.ofNullable(query.to())
                .ifPresent(date -> filters.put("to", texts.attribute("to") + " " + texts.date(date)));
        return filters;
    }

    private List<Facet> facets(Facets facets) {
        return Stream.of(
                        facet(
                                "fonds",
                                "under",
                                facets.fonds(),
                                count -> Objects.requireNonNullElse(count.label(), count.value())),
                        facet(
                                "descriptionLevel",
                                "level",
                                facets.levels(),
                                count -> texts.of(Worded.parse(DescriptionLevel.class, "level", count.value()))),
                        facet(
                                "status",
                                "status",
                                visit.user().isPresent() ? facets.statuses() : List.of(),
                                count -> texts.of(Worded.parse(PublicationStatus.class, "status", count.value()))))
                .filter(facet -> !facet.values().isEmpty())
                .toList();
    }

    private Facet facet(
            String attribute, String parameter, List<Facets.Count> counts, Function<Facets.Count, String> label) {
        return new Facet(
                texts.attribute(attribute),
                counts.stream()
                        .map(count -> new FacetValue(
                                Value.link(label.apply(count), here.with(parameter, count.value())),
                                texts.number(count.count())))
                        .toList());
    }

    private Hit hit(Unit unit) {
        Description description = unit.description();
        // An excerpt of a long title is not the title, and stands below it like any other.
        Optional<Match> inTitle = unit.matches().stream()
                .filter(match -> match.pieces().stream()
                        .map(Match.Piece::text)
                        .collect(Collectors.joining())
                        .equals(description.title()))
                .findFirst();
        String facts = Stream.of(
                        texts.of(description.descriptionLevel()),
                        texts.range(unit.effective().dateRange()),
                        visit.user().isPresent() ? texts.of(unit.publicationStatus()) : "")
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(" · "));
        return new Hit(
                Referent.UNITS.address(unit.id()).toString(),
                description.referenceCode(),
                inTitle.map(Match::pieces).orElse(List.of(new Match.Piece(description.title(), false))),
                facts,
                Names.path(unit).stream().skip(1).toList(),
                unit.matches().stream()
                        .filter(match -> !inTitle.equals(Optional.of(match)))
                        .map(match -> new Excerpt(texts.attribute(match.attribute()), match.pieces()))
                        .toList());
    }
}
