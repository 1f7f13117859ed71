package org.tektonik.outlets.xquery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.AisException;
import org.tektonik.contract.authority.AuthorityType;
import org.tektonik.contract.authority.Mads;

class XQueryFilterTest {
    private static final Duration AMPLE = Duration.ofSeconds(60);
    private static final List<String> RECORDS = List.of(
            Mads.of(AuthorityType.PERSON, "Brügger, Anna").xml(),
            Mads.of(AuthorityType.PLACE, "Aarwil").xml());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mads:authority/mads:name[@type = 'personal']",
                "contains(authority, 'Brügger')",
                "declare namespace m = 'http://www.loc.gov/mads/v2'; some $n in .//m:namePart satisfies ends-with($n, 'Anna')",
                "for $part in //*:namePart return string($part)",
                "count(authority/name)"
            })
    void aQueryKeepsTheRecordsForWhichItIsTrue(String query) {
        assertThat(kept(query, AMPLE)).containsExactly(0);
    }

    @Test
    void aFaultyQueryIsRefusedWithTheCause() {
        assertThatThrownBy(() -> kept("authority[", AMPLE))
                .isInstanceOf(AisException.Invalid.class)
                .hasMessageContaining("xquery cannot be run");
        assertThatThrownBy(() -> kept("xs:integer(authority) = 1", AMPLE))
                .isInstanceOf(AisException.Invalid.class)
                .hasMessageContaining("failed on a record");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "doc('%s')",
                "unparsed-text('%s')",
                "unparsed-text-lines('%s')",
                "json-doc('%s')",
                "collection('%s/..')",
                "uri-collection('%s/..')",
                "import module namespace m = 'urn:m' at '%s'; 1",
                "parse-xml('<!DOCTYPE a [<!ENTITY e SYSTEM \"%s\">]><a>&amp;e;</a>')",
                "transform(map {'stylesheet-location': '%s'})",
                "function-lookup(xs:QName('fn:doc'), 1)('%s')"
            })
    void aQueryReadsNoFile(String query, @TempDir Path folder) throws IOException {
        URI file = Files.writeString(folder.resolve("private.xml"), "<a>Geheimnis</a>")
                .toUri();

        assertThatThrownBy(() -> kept(query.formatted(file), AMPLE))
                .isInstanceOf(AisException.Invalid.class)
                .hasMessageNotContaining("Geheimnis");
        assertThat(kept("doc-available('%1$s') or unparsed-text-available('%1$s')".formatted(file), AMPLE))
                .isEmpty();
    }

    @Test
    void aQuerySeesNoEnvironmentVariable() {
        assertThat(kept("exists(available-environment-variables()[.]) or environment-variable('PATH')", AMPLE))
                .isEmpty();
    }

    @Test
    void anEndlessQueryIsEndedWithItsProcessAndTheNextOneRuns() {
        kept("1", AMPLE);
        List<ProcessHandle> processes = ProcessHandle.current().children().toList();

        assertThatThrownBy(() ->
                        kept("declare function local:on($n) { local:on(1 - $n) }; local:on(0)", Duration.ofMillis(500)))
                .isInstanceOf(AisException.PastLimit.class)
                .hasMessageContaining("longer than 500 ms");

        assertThat(processes).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        assertThat(kept("true()", AMPLE)).containsExactly(0, 1);
    }

    @Test
    void aQueryThatEatsMemoryIsStopped() {
        assertThatThrownBy(() -> kept(
                        "string-length(fold-left(1 to 40, string(.), function($s, $n) { string-join(($s, $s)) => upper-case() })) = 1",
                        AMPLE))
                .isInstanceOf(AisException.PastLimit.class)
                .hasMessageContaining("memory");
    }

    private static List<Integer> kept(String query, Duration limit) {
        try (XQueryFilter filter = XQueryFilter.compile(query, limit)) {
            return filter.test(RECORDS).stream().boxed().toList();
        }
    }
}
