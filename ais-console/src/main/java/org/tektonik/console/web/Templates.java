package org.tektonik.console.web;

import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.TemplateLocator.TemplateLocation;
import io.quarkus.qute.ValueResolver;
import io.quarkus.qute.Variant;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** The Qute templates. Every value is escaped, and none is ever marked raw. The texts are the properties of {@code t}. */
final class Templates {
    private static final int BEFORE_THE_BUILT_IN_RESOLVERS = 100;

    private static final Engine ENGINE = Engine.builder()
            .addDefaults()
            .addValueResolver(new ReflectionValueResolver())
            .addValueResolver(ValueResolver.builder()
                    .priority(BEFORE_THE_BUILT_IN_RESOLVERS)
                    .applyToBaseClass(Texts.class)
                    .resolveSync(context -> ((Texts) context.getBase()).get(context.getName()))
                    .build())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .addLocator(name -> Resources.read("/console/templates/" + name + ".html")
                    .map(bytes -> new Html(new String(bytes, StandardCharsets.UTF_8))))
            .removeStandaloneLines(true)
            .build();

    private record Html(String source) implements TemplateLocation {
        @Override
        public Reader read() {
            return new StringReader(source);
        }

        @Override
        public Optional<Variant> getVariant() {
            return Optional.of(Variant.forContentType(Variant.TEXT_HTML));
        }
    }

    private Templates() {}

    static String render(String name, Texts texts, Frame frame, Object page) {
        return ENGINE.getTemplate(name)
                .data("t", texts, "frame", frame, "page", page)
                .render();
    }
}
