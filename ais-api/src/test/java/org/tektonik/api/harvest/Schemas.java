package org.tektonik.api.harvest;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/** The official schemas. A test that needs them is skipped where they are absent. */
public final class Schemas {
    private Schemas() {}

    public static Path shared(String name) {
        Path file = Path.of(System.getProperty("tektonik.shared", "absent"))
                .resolve(name)
                .normalize();
        assumeTrue(Files.exists(file), file + " is absent");
        return file;
    }

    public static void assertValid(List<String> documents, String... schemas) throws SAXException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        factory.setResourceResolver(CatalogManager.catalogResolver(
                CatalogFeatures.builder()
                        .with(CatalogFeatures.Feature.RESOLVE, "continue")
                        .build(),
                shared("schemas/catalog.xml").toUri()));
        Schema schema = factory.newSchema(Stream.of(schemas)
                .map(name -> new StreamSource(shared("schemas/" + name).toFile()))
                .toArray(Source[]::new));
        for (String document : documents) {
            assertThatCode(() -> schema.newValidator().validate(new StreamSource(new StringReader(document))))
                    .as(document)
                    .doesNotThrowAnyException();
        }
    }
}
