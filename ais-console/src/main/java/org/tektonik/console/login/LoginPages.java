package org.tektonik.console.login;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.port.Credentials;
import org.tektonik.console.port.Reception;
import org.tektonik.console.port.WebRequest;
import org.tektonik.console.port.WebResponse;
import org.tektonik.console.web.Address;
import org.tektonik.console.web.Cookie;
import org.tektonik.console.web.Language;
import org.tektonik.console.web.Parameters;
import org.tektonik.console.web.Refusal;
import org.tektonik.console.web.Routes;
import org.tektonik.console.web.Secrets;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.Worded;

/** The ways in: a local token, the directory, the identity provider, or the link that the server printed. */
public final class LoginPages {
    private final Reception reception;

    record View(
            boolean directory,
            @Nullable String provider,
            String next,
            String userName,
            @Nullable Refusal refusal) {}

    public LoginPages(Reception reception) {
        this.reception = reception;
    }

    public void addTo(Routes all) {
        Routes routes = all.forAnyone();
        routes.get("/login", visit -> page(visit, visit.query(), null));
        routes.post("/login", this::submit);
        routes.get(
                "/login/link",
                visit -> logIn(visit, new Credentials.OneTimeLink(visit.query().typed("ticket")), Parameters.NONE));
        routes.get("/login/provider", this::leaveForProvider);
        routes.get("/login/callback", this::returnFromProvider);
        routes.post("/logout", this::logOut);
        routes.get("/language/{word}", LoginPages::switchLanguage);
    }

    private WebResponse page(Visit visit, Parameters typed, @Nullable Problem problem) {
        String next = next(typed);
        View view = new View(
                reception.hasDirectory(),
                reception.hasIdentityProvider()
                        ? Address.of("login", "provider").with("next", next).toString()
                        : null,
                next,
                typed.typed("userName"),
                problem == null ? null : Refusal.of(problem, visit.texts()));
        return visit.render(problem == null ? 200 : problem.status(), "login", view);
    }

    private WebResponse submit(Visit visit) {
        Parameters form = visit.form();
        Credentials credentials = form.all("token").isEmpty()
                ? new Credentials.Password(form.typed("userName").strip(), form.typed("password"))
                : new Credentials.LocalToken(form.typed("token").strip());
        return logIn(visit, credentials, form);
    }

    private WebResponse logIn(Visit visit, Credentials credentials, Parameters typed) {
        WebRequest request = visit.request();
        try {
            String session = reception.logIn(credentials, request.client());
            Cookie.SESSION.in(request).ifPresent(reception::logOut);
            return Cookie.SESSION.set(session, request, WebResponse.redirect(next(typed)));
        } catch (AisException.Denied | AisException.PastLimit | AisException.Unavailable refusal) {
            return page(visit, typed, refusal.problem());
        }
    }

    /** What the return needs is kept in the browser, so that it may reach any server. */
    private WebResponse leaveForProvider(Visit visit) {
        String state = Secrets.random();
        String verifier = Secrets.random();
        Address pending =
                Address.of().with("state", state).with("verifier", verifier).with("next", next(visit.query()));
        URI provider = reception.identityProviderLogin(callback(visit), state, Secrets.digest(verifier));
        return Cookie.PENDING_LOGIN.set(
                pending.toString().substring("/?".length()), visit.request(), WebResponse.redirect(provider));
    }

    private WebResponse returnFromProvider(Visit visit) {
        Parameters pending =
                Cookie.PENDING_LOGIN.in(visit.request()).map(Parameters::parse).orElse(Parameters.NONE);
        String state = pending.text("state");
        String code = visit.query().text("code");
        WebResponse response = state == null
                        || code == null
                        || !Secrets.same(state, visit.query().typed("state"))
                ? page(
                        visit,
                        pending,
                        Problem.of(
                                ProblemType.UNAUTHENTICATED,
                                "The login was cancelled, took too long or began in another browser."))
                : logIn(
                        visit,
                        new Credentials.AuthorizationCode(code, pending.typed("verifier"), callback(visit)),
                        pending);
        return Cookie.PENDING_LOGIN.clear(visit.request(), response);
    }

    private WebResponse logOut(Visit visit) {
        Cookie.SESSION.in(visit.request()).ifPresent(reception::logOut);
        return Cookie.SESSION.clear(
                visit.request(), WebResponse.redirect(Address.of("login").done("loggedOut")));
    }

    private static WebResponse switchLanguage(Visit visit) {
        Language language = Worded.parse(Language.class, "language", visit.word());
        return Cookie.LANGUAGE.set(language.word(), visit.request(), WebResponse.redirect(next(visit.query())));
    }

    private static URI callback(Visit visit) {
        return visit.request().origin().resolve("/login/callback");
    }

    private static String next(Parameters parameters) {
        return Address.localOrStart(parameters.typed("next"));
    }
}
