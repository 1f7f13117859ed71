package org.tektonik.imports.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.description.DateRange;

class WrittenDatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1950                       | 1950..1950
            0850                       | 0850..0850
            3.4.1950                   | 1950-04-03..1950-04-03
            04.1950                    | 1950-04..1950-04
            1950-04                    | 1950-04..1950-04
            1950-1960                  | 1950..1960
            1950 – 60                  | 1950..1960
            1950/51                    | 1950..1951
            1950-04-03/1951-02         | 1950-04-03..1951-02
            1950-04-03 - 1950-05-01    | 1950-04-03..1950-05-01
            3.-5.4.1950                | 1950-04-03..1950-04-05
            Mai-Juni 1950              | 1950-05..1950-06
            von 1950 bis 1960          | 1950..1960
            zwischen 1950 und 1960     | 1950..1960
            ca. 1850                   | ~1850..~1850
            [1850?]                    | ~1850..~1850
            vers 1850-1860             | ~1850..1860
            3. März 1950               | 1950-03-03..1950-03-03
            1er août 1291              | 1291-08-01..1291-08-01
            5 maggio 1821              | 1821-05-05..1821-05-05
            April 3, 1950              | 1950-04-03..1950-04-03
            1950 Apr. 3                | 1950-04-03..1950-04-03
            4/25/1950                  | 1950-04-25..1950-04-25
            19. Jh.                    | 18..18
            18.-19. Jh.                | 17..18
            XIXe siècle                | 18..18
            1950er Jahre               | 1950..1959
            1944xxxx                   | 1944..1944
            157805                     | 1578-05..1578-05
            seit 1950                  | 1950..
            1950-                      | 1950..
            1950/9999                  | 1950..
            vor 1900                   | ..1900
            1920, 1925-1930; o.D.      | 1920..1920 1925..1930 ..
            s.d.                       | ..
            0000/0000                  | ..
            """)
    void readsWhatPeopleWrite(String words, String expected) {
        WrittenDates written = WrittenDates.parse(words);

        assertThat(written.dates().stream().map(WrittenDatesTest::brief).collect(Collectors.joining(" ")))
                .isEqualTo(expected);
        assertThat(written.doubt()).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"31.02.1950", "1960-1950", "3.4.50", "Ostern", "50", "1950, später", "1950-Kriegsende", "平成"})
    void keepsWhatIsNoDateAsWordsAndSaysSo(String words) {
        WrittenDates written = WrittenDates.parse(words);

        assertThat(written.dates()).containsExactly(DateRange.unknown(words));
        assertThat(written.doubt()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"3/4/1950, 1950-04-03", "1901-04, 1901-04"})
    void saysHowItReadAnAmbiguousDate(String words, String taken) {
        assertThat(WrittenDates.parse(words).doubt()).contains("two ways", "taken as " + taken);
    }

    private static String brief(DateRange range) {
        return (range.fromCirca() ? "~" : "") + Objects.toString(range.from(), "") + ".." + (range.toCirca() ? "~" : "")
                + Objects.toString(range.to(), "");
    }
}
