package org.tektonik.console.view;

import java.util.ArrayList;
import java.util.List;
import org.tektonik.console.port.WebResponse;
import org.tektonik.console.web.Visit;

/** A page about one object, put together piece by piece. */
public final class Sheet {
    private final String title;
    private final List<Value> path = new ArrayList<>();
    private final List<Value> badges = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();

    public Sheet(String title) {
        this.title = title;
    }

    public void below(Value step) {
        path.add(step);
    }

    public void badge(Value badge) {
        badges.add(badge);
    }

    public void add(Action action) {
        actions.add(action);
    }

    public void add(Fact fact) {
        facts.add(fact);
    }

    public void add(Table table) {
        tables.add(table);
    }

    public WebResponse render(Visit visit) {
        return visit.render("sheet", new View(title, path, badges, actions, Fact.stated(facts), tables));
    }

    record View(
            String title,
            List<Value> path,
            List<Value> badges,
            List<Action> actions,
            List<Fact> facts,
            List<Table> tables) {}
}
