package org.tektonik.console.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tektonik.console.port.WebResponse;
import org.tektonik.contract.Ids;

/** The console's addresses and its menu. A route is for users who are logged in, unless it is added otherwise. */
public final class Routes {
    /** Answers one request. */
    @FunctionalInterface
    public interface Handler {
        WebResponse answer(Visit visit);
    }

    /** Who gets an answer. The APIs decide what is in it. */
    enum Admission {
        ANYONE,
        /** Users, and anyone while the public catalogue is on. */
        VISITORS,
        USERS
    }

    record Route(String method, Pattern path, Admission admission, Handler handler) {}

    /** Shown to those who may use one of the APIs that have this group of operations. */
    record MenuItem(String segment, Class<?> group, Admission admission) {}

    private final List<Route> routes;
    private final List<MenuItem> menu;
    private final Admission admission;

    public Routes() {
        this(new ArrayList<>(), new ArrayList<>(), Admission.USERS);
    }

    private Routes(List<Route> routes, List<MenuItem> menu, Admission admission) {
        this.routes = routes;
        this.menu = menu;
        this.admission = admission;
    }

    public Routes forAnyone() {
        return new Routes(routes, menu, Admission.ANYONE);
    }

    public Routes forVisitors() {
        return new Routes(routes, menu, Admission.VISITORS);
    }

    /** In a path, {@code {id}} stands for a UUID and {@code {word}} for a plain word. */
    public void get(String path, Handler handler) {
        add("GET", path, handler);
    }

    public void post(String path, Handler handler) {
        add("POST", path, handler);
    }

    /** A form is shown and taken in at one address. */
    public void form(String path, Handler handler) {
        get(path, handler);
        post(path, handler);
    }

    public void menu(String segment, Class<?> group) {
        menu.add(new MenuItem(segment, group, admission));
    }

    private void add(String method, String path, Handler handler) {
        String pattern = path.replace(".", "\\.")
                .replace("{id}", "(" + Ids.PATTERN + ")")
                .replace("{word}", "([\\w.-]+)");
        routes.add(new Route(method, Pattern.compile(pattern), admission, handler));
    }

    Optional<Route> find(String method, String path) {
        return routes.stream()
                .filter(route -> route.method().equals(method.equals("HEAD") ? "GET" : method))
                .filter(route -> route.path().matcher(path).matches())
                .findFirst();
    }

    List<MenuItem> menuItems() {
        return menu;
    }
}
