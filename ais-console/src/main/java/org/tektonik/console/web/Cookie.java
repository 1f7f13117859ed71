package org.tektonik.console.web;

import java.util.Optional;
import org.tektonik.console.port.WebRequest;
import org.tektonik.console.port.WebResponse;

/** The console's cookies. No script can read them, and no other site's form can send them. */
public enum Cookie {
    SESSION("ais-session", ""),
    /** Stands in for the session in guarding the login form. */
    VISITOR("ais-visitor", ""),
    /** Remembers a login at the identity provider until the browser comes back. */
    PENDING_LOGIN("ais-login", "; Max-Age=900"),
    LANGUAGE("ais-language", "; Max-Age=31536000");

    private final String key;
    private final String lifetime;

    Cookie(String key, String lifetime) {
        this.key = key;
        this.lifetime = lifetime;
    }

    public Optional<String> in(WebRequest request) {
        return request.cookie(key);
    }

    public WebResponse set(String value, WebRequest request, WebResponse response) {
        return send(value + lifetime, request, response);
    }

    public WebResponse clear(WebRequest request, WebResponse response) {
        return send("; Max-Age=0", request, response);
    }

    private WebResponse send(String value, WebRequest request, WebResponse response) {
        String secure = "https".equals(request.origin().getScheme()) ? "; Secure" : "";
        return response.with("Set-Cookie", key + "=" + value + "; Path=/; HttpOnly; SameSite=Lax" + secure);
    }
}
