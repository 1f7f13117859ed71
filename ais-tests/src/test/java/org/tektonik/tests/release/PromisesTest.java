package org.tektonik.tests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tektonik.contract.unit.Unit;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Each guard objects to a break, and lets an addition pass. */
class PromisesTest {
    private static final String DOCUMENT = """
            {"paths": {"/boxes": {"post": {
               "parameters": [{"in": "query", "name": "q", "schema": {"type": "string"}}],
               "requestBody": {"content": {"json": {"schema": {"$ref": "#/components/schemas/NewBox"}}}},
               "responses": {"201": {"content": {"json": {"schema": {"$ref": "#/components/schemas/Box"}}}}}}}},
             "components": {"schemas": {
               "NewBox": {"properties": {"label": {"type": "string", "enum": ["A"]}}, "required": []},
               "Box": {"properties": {"size": {"type": "integer", "enum": [1, 2]}}, "required": ["size"]}}}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /boxes         | /crates                       | POST /boxes is gone
            "q"            | "text"                        | POST /boxes no longer takes query q: string
            "name": "q"    | "name": "q", "required": true | POST /boxes now requires query q
            "201"          | "200"                         | POST /boxes no longer answers 201 json: Box
            "integer"      | "number"                      | schema Box no longer has size: integer
            [1, 2]         | [1]                           | schema Box no longer allows size = 2
            []             | ["label"]                     | schema NewBox now requires label
            ["size"]       | []                            | schema Box no longer always has size
            [1, 2]         | [1, 2, 3]                     | schema Box now requires clients to know size = 3
            ["A"]          | ["A", "B"]                    |
            ["size"]       | ["size", "id"]                |
            [{"in"         | [{"name": "new"}, {"in"       |
            """)
    void routes(String before, String after, String objection) throws IOException {
        ObjectMapper json = new ObjectMapper();
        Promises changed = RoutePromises.of(json.readTree(DOCUMENT.replace(before, after)));

        assertThat(recorded(RoutePromises.of(json.readTree(DOCUMENT))).brokenBy(changed))
                .isEqualTo(Stream.ofNullable(objection).toList());
    }

    public record Box(String label, String note) {}

    public record Swapped(String note, String label) {}

    public record Retyped(String label, List<String> note) {}

    public record Widened(String label, String note, int size) {}

    public record WidenedWithCare(String label, String note, int size) {
        public WidenedWithCare(String label, String note) {
            this(label, note, 0);
        }
    }

    @Test
    void classes() throws IOException {
        Promises box = recorded(asBox(Box.class));

        assertThat(box.brokenBy(asBox(Swapped.class))).contains("Box no longer has component 1: label");
        assertThat(box.brokenBy(asBox(Retyped.class))).contains("Box no longer has String note()");
        assertThat(box.brokenBy(asBox(Widened.class))).containsExactly("Box no longer has new(String, String)");
        assertThat(box.brokenBy(asBox(WidenedWithCare.class))).isEmpty();
        assertThat(ClassPromises.of(List.of(Unit.class)).brokenBy(ClassPromises.of(List.of())))
                .containsExactly(Unit.class.getName() + " is gone");
    }

    @Test
    void commands() throws IOException {
        Promises tree = recorded(command(option("--depth", int.class)));

        assertThat(tree.brokenBy(command())).containsExactly("ais tree no longer takes --depth: Integer");
        assertThat(tree.brokenBy(command(option("--depth", Path.class)))).hasSize(1);
        assertThat(tree.brokenBy(command(
                        option("--depth", int.class),
                        option("--of", String.class).required(true))))
                .containsExactly("ais tree now requires --of");
        assertThat(tree.brokenBy(command(option("--depth", Integer.class), option("--of", String.class))))
                .isEmpty();
    }

    @Test
    void storage() throws IOException {
        Promises then = recorded(storage("18", "port", "V1__a=A", "V9__b=B"));

        assertThat(then.brokenBy(storage("18", "port", "V1__a=A", "V9__b=B", "V10__c=C")))
                .isEmpty();
        assertThat(then.brokenBy(storage("18", "port", "V1__a=A", "V9__b=edited")))
                .singleElement()
                .asString()
                .startsWith("migration V9__b no longer has the SHA-256");
        assertThat(then.brokenBy(storage("18", "port", "V1__a=A"))).containsExactly("migration V9__b is gone");
        assertThat(then.brokenBy(storage("18", "port", "V1__a=A", "V1_1__c=C", "V9__b=B")))
                .containsExactly("migration V9__b no longer is step 2");
        assertThat(then.brokenBy(storage("19", "socket", "V1__a=A", "V9__b=B")))
                .containsExactly(
                        "ais.properties no longer takes port",
                        "the embedded PostgreSQL no longer has the major version 18");
    }

    private Promises recorded(Promises promises) throws IOException {
        promises.write(folder.resolve("promises.txt"));
        return Promises.read(folder.resolve("promises.txt"));
    }

    private static Promises asBox(Class<?> type) {
        Promises promises = new Promises();
        ClassPromises.describe(type, promises.about("Box"));
        return promises;
    }

    private static OptionSpec.Builder option(String name, Class<?> type) {
        return OptionSpec.builder(name).type(type);
    }

    private static Promises command(OptionSpec.Builder... options) {
        CommandSpec tree = CommandSpec.create();
        Stream.of(options).forEach(option -> tree.addOption(option.build()));
        return CommandPromises.of(
                new CommandLine(CommandSpec.create().name("ais").addSubcommand("tree", tree)));
    }

    private Promises storage(String postgres, String setting, String... migrations) throws IOException {
        Path data = Files.createTempDirectory(folder, null);
        Files.writeString(Files.createDirectory(data.resolve("postgres")).resolve("PG_VERSION"), postgres);
        Path scripts = Files.createTempDirectory(folder, null);
        for (String migration : migrations) {
            String[] nameAndText = migration.split("=", 2);
            Files.writeString(scripts.resolve(nameAndText[0]), nameAndText[1]);
        }
        return StoragePromises.of(scripts, data, List.of(setting));
    }
}
