package org.tektonik.imports.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Finding;
import org.tektonik.contract.Values;
import org.tektonik.imports.Findings;
import org.tektonik.imports.source.SourceFile;

class XmlCursorTest {
    private final Findings findings = new Findings();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "ISO-8859-1", "windows-1252", "IBM037"})
    void readsAnyEncoding(String encoding) {
        byte[] bytes = ("<?xml version='1.0' encoding='" + encoding + "'?><x:a xmlns:x='urn:x'>Zürich</x:a>")
                .getBytes(Charset.forName(encoding));

        assertThat(XmlCursor.looksLikeXml(file(bytes))).isTrue();
        assertThat(read(bytes).text()).isEqualTo("Zürich");
    }

    @Test
    void neverLoadsAnExternalEntityOrDtd(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "not for import");
        XmlElement root = read(
                "<!DOCTYPE a SYSTEM '%s' [<!ENTITY e SYSTEM '%1$s'><!ENTITY i 'in'><!ENTITY %% p SYSTEM '%1$s'>%%p;]><a>&e;&i;&u;</a>"
                        .formatted(other.toUri()));

        assertThat(root.text()).isEqualTo("in&u;");
        assertThat(findings.all()).extracting(Finding::code).contains("external-entity", "unknown-entity");
    }

    @Test
    void refusesEntitiesThatMultiply() {
        String entities = IntStream.range(1, 10)
                .mapToObj(i -> "<!ENTITY e%d '%s'>".formatted(i, ("&e" + (i - 1) + ";").repeat(10)))
                .collect(Collectors.joining());

        assertThatThrownBy(() -> read("<!DOCTYPE a [<!ENTITY e0 'ha'>" + entities + "]><a>&e9;</a>"))
                .isInstanceOf(AisException.Invalid.class);
    }

    @Test
    void namesTheLineWhereAFileIsCutOff() {
        assertThatThrownBy(() -> read("<a>\n<b>\n<c>te")).hasMessageContainingAll("a.xml:3:", "cut off");
    }

    @Test
    void namesTheLineOfAByteInAnotherEncoding() {
        byte[] latin = ("<a>" + "<b/>\n".repeat(2000) + "Zürich</a>").getBytes(Charset.forName("windows-1252"));

        assertThatThrownBy(() -> read(latin)).hasMessageContaining("a.xml:2001:");
    }

    @Test
    void refusesATextPastOneMegabyte() {
        assertThatThrownBy(() -> read("<a>" + "x".repeat(Values.MAX_TEXT_BYTES + 1) + "</a>"))
                .hasMessageContaining("1 MB");
    }

    @Test
    void writesAnElementBackWithItsNamespaces() {
        XmlElement inner = read("<a xmlns:d='urn:d'><d:t k='&quot;'>A &lt; <i>B</i></d:t></a>")
                .children()
                .get(0);

        assertThat(inner.toXml()).isEqualTo("<d:t xmlns:d=\"urn:d\" k=\"&quot;\">A &lt; <i>B</i></d:t>");
    }

    private XmlElement read(String xml) {
        return read(xml.getBytes(UTF_8));
    }

    private XmlElement read(byte[] bytes) {
        try (XmlCursor cursor = XmlCursor.open(file(bytes), findings)) {
            XmlElement root = cursor.element();
            cursor.finish();
            return root;
        }
    }

    private static SourceFile file(byte[] bytes) {
        return new SourceFile("a.xml", bytes.length, () -> new ByteArrayInputStream(bytes));
    }
}
