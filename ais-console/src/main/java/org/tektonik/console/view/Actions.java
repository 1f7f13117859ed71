package org.tektonik.console.view;

import java.util.ArrayList;
import java.util.List;
import org.tektonik.console.web.Address;
import org.tektonik.console.web.Visit;

/** The buttons of one object's page. */
public final class Actions {
    private final Visit visit;
    private final Address page;
    private final List<Action> list = new ArrayList<>();

    public Actions(Visit visit, Address page) {
        this.visit = visit;
        this.page = page;
    }

    /** Offers the page of that name below this one, if the user's roles open that group of operations. */
    public void offer(Class<?> group, String name) {
        if (visit.may(group)) {
            list.add(Action.open(visit.text(name), page.below(name)));
        }
    }

    public void add(Action action) {
        list.add(action);
    }

    public List<Action> list() {
        return List.copyOf(list);
    }
}
