package org.tektonik.imports.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;

/** Sets up Woodstox with limits, and with resolvers that answer every request themselves, so that nothing is loaded. */
final class SafeParser {
    /** Room for the deepest tree of units, and for markup inside its last unit. */
    private static final int MAX_ELEMENT_DEPTH = 400;

    private static final int MAX_ENTITY_EXPANSIONS = 1_000_000;
    private static final int MAX_ENTITY_DEPTH = 20;

    private SafeParser() {}

    /**
     * Opens a parser.
     *
     * @param external is told the address of each external entity, which is read as empty
     * @param undeclared gives the text for an entity that nothing declares, or null to refuse it
     */
    static XMLStreamReader open(
            InputStream in, Consumer<String> external, Function<String, @Nullable String> undeclared)
            throws XMLStreamException {
        XMLResolver noDtd = (publicId, systemId, base, name) -> new StringReader("");
        XMLResolver noEntity = (publicId, systemId, base, name) -> {
            external.accept(systemId);
            return new StringReader("");
        };
        XMLResolver byName = (publicId, systemId, base, name) -> Optional.ofNullable(undeclared.apply(name))
                .map(StringReader::new)
                .orElse(null);

        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(WstxInputProperties.P_DTD_RESOLVER, noDtd);
        factory.setProperty(WstxInputProperties.P_ENTITY_RESOLVER, noEntity);
        factory.setProperty(WstxInputProperties.P_UNDECLARED_ENTITY_RESOLVER, byName);
        factory.setProperty(WstxInputProperties.P_CACHE_DTDS, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_ELEMENT_DEPTH);
        factory.setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, MAX_ENTITY_EXPANSIONS);
        factory.setProperty(WstxInputProperties.P_MAX_ENTITY_DEPTH, MAX_ENTITY_DEPTH);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Values.MAX_TEXT_BYTES);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, 2 * Values.MAX_TEXT_BYTES);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory.createXMLStreamReader(in);
    }
}
