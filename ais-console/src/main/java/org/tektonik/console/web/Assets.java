package org.tektonik.console.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.tektonik.console.port.WebResponse;

/** Style sheet, scripts and icon. The browser keeps them, and asks each time whether they still hold. */
public final class Assets {
    private Assets() {}

    public static void addTo(Routes routes) {
        add(routes, "console.css", "text/css; charset=utf-8", "/console/assets/");
        add(routes, "console.js", "text/javascript; charset=utf-8", "/console/assets/");
        add(routes, "icon.svg", "image/svg+xml", "/console/assets/");
        add(
                routes,
                "htmx.min.js",
                "text/javascript; charset=utf-8",
                "/META-INF/resources/webjars/htmx.org/" + htmxVersion() + "/dist/");
    }

    private static void add(Routes routes, String name, String mediaType, String folder) {
        byte[] bytes = Resources.read(folder + name).orElseThrow();
        String tag = "\"" + Secrets.digest(new String(bytes, StandardCharsets.UTF_8)) + "\"";
        WebResponse whole = new WebResponse(200, List.of(), out -> out.write(bytes)).with("Content-Type", mediaType);
        routes.forAnyone()
                .get(
                        "/assets/" + name,
                        visit -> (visit.request().header("if-none-match").equals(tag) ? WebResponse.empty(304) : whole)
                                .with("ETag", tag)
                                .with("Cache-Control", "no-cache"));
    }

    private static String htmxVersion() {
        Properties webjar = new Properties();
        try {
            webjar.load(
                    new ByteArrayInputStream(Resources.read("/META-INF/maven/org.webjars.npm/htmx.org/pom.properties")
                            .orElseThrow()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Objects.requireNonNull(webjar.getProperty("version"));
    }
}
