package org.tektonik.console.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.form.FormJson;
import org.tektonik.console.port.WebResponse;
import org.tektonik.console.view.Action;
import org.tektonik.console.view.Referent;
import org.tektonik.console.view.Sheet;
import org.tektonik.console.view.Table;
import org.tektonik.console.view.Value;
import org.tektonik.console.web.Address;
import org.tektonik.console.web.Routes;
import org.tektonik.console.web.Texts;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.Page;
import org.tektonik.contract.Values;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.unit.UnitHistory;
import org.tektonik.contract.unit.UnitRestoring;

/** Who changed a unit, when, and from what to what. */
public final class HistoryPage {
    private HistoryPage() {}

    public static void addTo(Routes routes) {
        routes.get("/units/{id}/history", HistoryPage::show);
        routes.post("/units/{id}/restore", HistoryPage::restore);
    }

    private static WebResponse show(Visit visit) {
        Page<Change> changes = visit.api(UnitHistory.class).readUnitHistory(visit.id(), visit.paging());
        List<Table.Row> rows =
                changes.items().stream().flatMap(change -> rows(change, visit)).toList();
        Sheet sheet = new Sheet(visit.text("history"));
        sheet.below(Referent.UNITS.link(visit, visit.id()));
        sheet.add(Table.paged(
                visit,
                "changes",
                "version at user attribute oldValue newValue",
                new Page<>(rows, changes.total(), changes.totalIsExact(), changes.next())));
        return sheet.render(visit);
    }

    private static WebResponse restore(Visit visit) {
        visit.api(UnitRestoring.class)
                .restoreUnit(
                        visit.id(),
                        new Restoration(Values.required("version", visit.query().number("version"))));
        return WebResponse.redirect(Referent.UNITS.address(visit.id()).done("saved"));
    }

    /** A row that tells of the change, then one for each attribute. */
    private static Stream<Table.Row> rows(Change change, Visit visit) {
        Texts texts = visit.texts();
        Value blank = Value.of("");
        Table.Row head = Table.Row.of(
                Value.of(Long.toString(change.version())),
                Value.of(texts.time(change.at())),
                Value.of(change.user()),
                Value.badge(texts.of(change.action()), Value.Tone.PLAIN),
                blank,
                blank);
        Address restore =
                Referent.UNITS.address(change.object()).below("restore").with("version", change.version());
        boolean restorable = visit.may(UnitRestoring.class) && change.action() != Change.Action.DELETED;
        return Stream.concat(
                Stream.of(head.with(restorable ? Action.perform(texts.get("restore"), restore) : null)),
                change.values().stream()
                        .map(value -> Table.Row.of(
                                blank,
                                blank,
                                blank,
                                Value.of(texts.attribute(value.attribute())),
                                shown(value.oldValue()),
                                shown(value.newValue()))));
    }

    private static Value shown(@Nullable Object value) {
        return Value.of(value == null ? "" : plain(FormJson.tree(value)));
    }

    private static String plain(JsonNode node) {
        if (node.isArray()) {
            return node.valueStream().map(HistoryPage::plain).collect(Collectors.joining("\n"));
        }
        if (node.isNumber()) {
            return node.decimalValue().toPlainString();
        }
        return node.isObject()
                ? node.propertyStream()
                        .map(each -> each.getKey() + ": " + plain(each.getValue()))
                        .collect(Collectors.joining(", "))
                : node.asText();
    }
}
