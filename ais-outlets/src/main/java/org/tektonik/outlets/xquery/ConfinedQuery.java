package org.tektonik.outlets.xquery;

import java.io.StringReader;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XQueryCompiler;
import net.sf.saxon.s9api.XQueryEvaluator;
import net.sf.saxon.s9api.XQueryExecutable;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.authority.Mads;

/** A query in a Saxon that can reach nothing but the record it is given. */
final class ConfinedQuery {
    /**
     * These could start a Saxon with settings of its own, or reach a function that does. XQuery has no escapes in names,
     * so a call cannot be spelled otherwise.
     */
    private static final Pattern LOADS_CODE =
            Pattern.compile("(transform|load-xquery-module|function-lookup|compile-query|compile-stylesheet)\\s*[(#]");

    private final Processor saxon = new Processor(false);
    private @Nullable XQueryExecutable compiled;

    ConfinedQuery() {
        Configuration configuration = saxon.getUnderlyingConfiguration();
        configuration.setConfigurationProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
        configuration.setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "");
        configuration.setParseOptions(configuration
                .getParseOptions()
                .withParserFeature("http://apache.org/xml/features/disallow-doctype-decl", true));
        configuration.setResourceResolver(request -> {
            throw outside();
        });
        configuration.setUnparsedTextURIResolver((uri, encoding, config) -> {
            throw outside();
        });
        configuration.setCollectionFinder((context, uri) -> {
            throw outside();
        });
        configuration.setModuleURIResolver((module, base, locations) -> {
            throw outside();
        });
    }

    void compile(String text) throws SaxonApiException {
        Matcher call = LOADS_CODE.matcher(text);
        if (call.find()) {
            throw new SaxonApiException("The function " + call.group(1) + " loads code, and is not offered.");
        }
        XQueryCompiler compiler = saxon.newXQueryCompiler();
        compiler.declareNamespace("mads", Mads.NAMESPACE);
        compiler.declareNamespace("", Mads.NAMESPACE);
        compiled = compiler.compile(text);
    }

    /** Whether the result is true as a condition is: it begins with a node, or with a value that is not false, 0 or "". */
    boolean keeps(String mads) throws SaxonApiException {
        XdmNode document = saxon.newDocumentBuilder().build(new StreamSource(new StringReader(mads)));
        XQueryEvaluator run = Objects.requireNonNull(compiled).load();
        run.setContextItem(document.getOutermostElement());
        XdmItem first = run.evaluateSingle();
        try {
            return first instanceof XdmAtomicValue value
                    ? value.getUnderlyingValue().effectiveBooleanValue()
                    : first != null;
        } catch (XPathException e) {
            throw new SaxonApiException(e);
        }
    }

    private static XPathException outside() {
        return new XPathException("A query reads only the record, and no file or address.");
    }
}
