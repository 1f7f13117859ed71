package org.tektonik.console.port;

import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.tektonik.contract.Download;

/** What the console answers. The body may be produced while it is written. */
public record WebResponse(int status, List<Header> headers, Download.Body body) {
    /** A name may come several times. */
    public record Header(String name, String value) {}

    public static WebResponse html(int status, String page) {
        return new WebResponse(status, List.of(), out -> out.write(page.getBytes(StandardCharsets.UTF_8)))
                .with("Content-Type", "text/html; charset=utf-8");
    }

    public static WebResponse empty(int status) {
        return new WebResponse(status, List.of(), OutputStream::flush);
    }

    public static WebResponse redirect(Object location) {
        return empty(303).with("Location", location.toString());
    }

    public static WebResponse attachment(Download file) {
        String name = URLEncoder.encode(file.fileName(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        return new WebResponse(200, List.of(), file.body())
                .with("Content-Type", file.mediaType())
                .with("Content-Disposition", "attachment; filename*=UTF-8''" + name);
    }

    public WebResponse with(String name, String value) {
        return new WebResponse(
                status,
                Stream.concat(headers.stream(), Stream.of(new Header(name, value)))
                        .toList(),
                body);
    }

    public boolean has(String name) {
        return headers.stream().anyMatch(header -> header.name().equals(name));
    }
}
