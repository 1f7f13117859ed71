package org.tektonik.console.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands around every page.
 *
 * @param here this page's address
 * @param guard the token that every form sends back
 * @param done confirms what the last form did
 */
record Frame(
        Language language,
        List<Language> languages,
        @Nullable String user,
        boolean searchable,
        List<Item> menu,
        String here,
        String guard,
        @Nullable String done) {
    record Item(String label, String href, boolean current) {}

    /** The address that switches to a language and comes back here. */
    public String switchTo(Language other) {
        return Address.of("language", other).with("next", here).toString();
    }

    public String logIn() {
        return Address.of("login")
                .with("next", here.startsWith("/login") ? null : here)
                .toString();
    }
}
