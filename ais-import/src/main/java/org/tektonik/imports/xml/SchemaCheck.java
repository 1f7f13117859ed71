package org.tektonik.imports.xml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.stax.StAXSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;
import org.tektonik.imports.source.SourceFile;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Validates a file against an XML schema that the user supplies. It may include local files, and nothing remote. */
public final class SchemaCheck {
    private SchemaCheck() {}

    public static void validate(SourceFile file, Path xsd, Findings findings) {
        Validator validator = validator(xsd, findings);
        validator.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException breach) {
                findings.error(
                        "schema",
                        new Place(file.path(), breach.getLineNumber(), null),
                        String.valueOf(breach.getMessage()));
            }
        });
        try (InputStream in = file.open()) {
            validator.validate(new StAXSource(SafeParser.open(in, address -> {}, name -> null)));
        } catch (IOException | SAXException | XMLStreamException e) {
            findings.refuseIfErrors();
            throw findings.fatal("schema", Place.of(file.path()), "It cannot be validated: " + e.getMessage())
                    .causedBy(e);
        }
    }

    private static Validator validator(Path xsd, Findings findings) {
        try {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            return factory.newSchema(xsd.toFile()).newValidator();
        } catch (SAXException e) {
            throw findings.fatal("schema", Place.of(xsd.toString()), "The schema cannot be used: " + e.getMessage())
                    .causedBy(e);
        }
    }
}
