package org.tektonik.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.tektonik.contract.Worded;
import org.tektonik.contract.description.PartialDate;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.TypeConversionException;

/** Lets every command take the contract's enums and dates as they are spelled in the API. */
final class WordConverters {
    private WordConverters() {}

    static void register(CommandLine command) {
        command.registerConverter(
                PartialDate.class,
                text -> PartialDate.parse(text)
                        .orElseThrow(() -> new TypeConversionException("write a date as 1950, 1950-04 or 1950-04-03")));
        for (ArgSpec argument : command.getCommandSpec().args()) {
            for (Class<?> type : argument.auxiliaryTypes()) {
                if (type.isEnum() && Worded.class.isAssignableFrom(type)) {
                    register(command, type.asSubclass(Worded.class));
                }
            }
        }
        command.getSubcommands().values().forEach(WordConverters::register);
    }

    private static <W extends Worded> void register(CommandLine command, Class<W> type) {
        List<W> constants = List.of(type.getEnumConstants());
        command.registerConverter(
                type,
                word -> constants.stream()
                        .filter(constant -> constant.word().equalsIgnoreCase(word))
                        .findAny()
                        .orElseThrow(() -> new TypeConversionException("expected one of "
                                + constants.stream().map(Worded::word).collect(Collectors.joining(", ")))));
    }
}
