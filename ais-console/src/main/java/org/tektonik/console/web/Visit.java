package org.tektonik.console.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.port.WebRequest;
import org.tektonik.console.port.WebResponse;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Paging;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.api.AccessApi;
import org.tektonik.contract.unit.UnitReading;
import org.tektonik.contract.user.Identity;

/** One request, with who made it and in which language. */
public final class Visit {
    private static final int MAX_FORM_MEGABYTES = 16;

    /** A form is read into memory, and anyone can send many at once. */
    private static final int MAX_STRANGERS_FORM_MEGABYTES = 1;

    private final WebRequest request;
    private final Routes routes;
    private final Texts texts;
    private final String guard;
    private final List<String> pathValues = new ArrayList<>();
    private Parameters query = Parameters.NONE;
    private @Nullable Parameters form;
    private @Nullable Viewer viewer;
    private boolean refill;

    Visit(WebRequest request, Routes routes, String guard) {
        this.request = request;
        this.routes = routes;
        this.texts = Texts.in(Language.of(request));
        this.guard = guard;
    }

    void admit(@Nullable Viewer viewer) {
        this.viewer = viewer;
        query = Parameters.parse(request.query());
    }

    WebResponse follow(Routes.Route route) {
        route.path()
                .matcher(request.path())
                .results()
                .findFirst()
                .ifPresent(match -> IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .forEach(pathValues::add));
        return route.handler().answer(this);
    }

    /** Shows a form again that came without the right guard. To its handler this is no submission. */
    WebResponse refill(Routes.Route form) {
        refill = true;
        return follow(form);
    }

    public WebRequest request() {
        return request;
    }

    public Texts texts() {
        return texts;
    }

    public String text(String key, Object... arguments) {
        return texts.get(key, arguments);
    }

    /** The id that stands first in the path. */
    public UUID id() {
        return UUID.fromString(pathValues.get(0));
    }

    /** What stands in the last open place of the path. */
    public String word() {
        return pathValues.get(pathValues.size() - 1);
    }

    public Parameters query() {
        return query;
    }

    public Paging paging() {
        return new Paging(null, query.text("cursor"));
    }

    public Address here() {
        return new Address(request.path(), query).with("done", null);
    }

    public boolean isSubmission() {
        return request.method().equals("POST") && !refill;
    }

    /** Whether {@link #form} holds what is to be shown again, and must not be acted on. */
    public boolean isRefill() {
        return refill;
    }

    /** Whether a script asked for a part of a page. */
    public boolean wantsFragment() {
        return request.header("hx-request").equals("true");
    }

    public Parameters form() {
        if (form == null) {
            int megabytes = user().isPresent() ? MAX_FORM_MEGABYTES : MAX_STRANGERS_FORM_MEGABYTES;
            try {
                byte[] body = request.body().readNBytes((megabytes << 20) + 1);
                if (body.length > megabytes << 20) {
                    throw AisException.of(
                            ProblemType.TOO_LARGE,
                            "A form may hold %d MB after a login, and %d MB without one."
                                    .formatted(MAX_FORM_MEGABYTES, MAX_STRANGERS_FORM_MEGABYTES));
                }
                form = Parameters.parse(new String(body, StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw AisException.of(ProblemType.INVALID_INPUT, "The form broke off. Send it again.")
                        .causedBy(e);
            }
        }
        return form;
    }

    public Optional<Identity> user() {
        return Optional.ofNullable(viewer).map(Viewer::identity);
    }

    /** Whether a user is logged in whose roles open an API with this group of operations. */
    public boolean may(Class<?> group) {
        return user().isPresent() && offered(group).isPresent();
    }

    /** The group as one of the viewer's APIs offers it. The server still checks every call. */
    public <T> T api(Class<T> group) {
        return offered(group)
                .orElseThrow(() -> AisException.of(
                        ProblemType.FORBIDDEN,
                        "This needs one of the roles " + String.join(", ", Viewer.rolesFor(group)) + "."));
    }

    public <T> Optional<T> offered(Class<T> group) {
        return Optional.ofNullable(viewer).flatMap(known -> known.api(group));
    }

    /** The Access API as the public sees it, whatever further roles the viewer holds. */
    public AccessApi asPublic() {
        return Objects.requireNonNull(viewer).ais().asPublic().access();
    }

    public WebResponse render(String template, Object page) {
        return render(200, template, page);
    }

    public WebResponse render(int status, String template, Object page) {
        return WebResponse.html(status, Templates.render(template, texts, frame(), page));
    }

    private Frame frame() {
        List<Frame.Item> menu = routes.menuItems().stream()
                .filter(item -> item.admission() == Routes.Admission.USERS
                        ? may(item.group())
                        : offered(item.group()).isPresent())
                .map(item -> new Frame.Item(
                        text("menu." + item.segment()),
                        "/" + item.segment(),
                        request.path().startsWith("/" + item.segment())))
                .toList();
        boolean repeatable = routes.find("GET", request.path()).isPresent();
        return new Frame(
                texts.language(),
                List.of(Language.values()),
                user().map(Identity::userName).orElse(null),
                offered(UnitReading.class).isPresent(),
                menu,
                repeatable ? here().toString() : "/",
                guard,
                texts.find("done." + query.typed("done")).orElse(null));
    }
}
