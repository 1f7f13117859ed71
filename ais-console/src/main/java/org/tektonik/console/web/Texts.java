package org.tektonik.console.web;

import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.Worded;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.PartialDate;

/** The console's words in one language, and that language's way of writing numbers and dates. */
public record Texts(Language language, ResourceBundle bundle) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm z", Locale.ROOT);

    public static Texts in(Language language) {
        return new Texts(language, ResourceBundle.getBundle("console.texts", language.locale()));
    }

    public String get(String key, Object... arguments) {
        String text = bundle.getString(key);
        return arguments.length == 0 ? text : new MessageFormat(text, language.locale()).format(arguments);
    }

    public Optional<String> find(String key) {
        return bundle.containsKey(key) ? Optional.of(bundle.getString(key)) : Optional.empty();
    }

    /** The label of an attribute. One that the console has no word for shows under its name in the API. */
    public String attribute(String name) {
        return find("field." + name).orElse(name);
    }

    public String of(Enum<?> constant) {
        return find(constant.getDeclaringClass().getSimpleName() + "." + constant.name())
                .orElseGet(() -> constant instanceof Worded worded ? attribute(worded.word()) : constant.name());
    }

    public String number(Number number) {
        NumberFormat format = NumberFormat.getInstance(language.locale());
        format.setMaximumFractionDigits(30);
        return format.format(number);
    }

    public String total(Page<?> page) {
        return page.totalIsExact() ? number(page.total()) : get("moreThan", page.total());
    }

    public String day(@Nullable LocalDate day) {
        return day == null ? "" : format(day, "d MMM uuuu", "dd.MM.uuuu");
    }

    public String time(@Nullable Instant instant) {
        if (instant == null) {
            return "";
        }
        var local = instant.atZone(ZoneId.systemDefault());
        return day(local.toLocalDate()) + ", " + TIME.format(local);
    }

    public String date(PartialDate date) {
        return switch (date.precision()) {
            case CENTURY -> get("century", Integer.parseInt(date.toString()) + 1);
            case YEAR -> Integer.toString(date.firstDay().getYear());
            case MONTH -> format(date.firstDay(), "MMM uuuu", "MM.uuuu");
            case DAY -> day(date.firstDay());
        };
    }

    public String range(@Nullable DateRange range) {
        if (range == null) {
            return "";
        }
        String from = end(range.from(), range.fromCirca());
        String to = end(range.to(), range.toCirca());
        if (from.isEmpty() && to.isEmpty()) {
            return Objects.requireNonNullElse(range.text(), get("undated"));
        }
        return from.equals(to) ? from : (from + " – " + to).strip();
    }

    /** The parts that are there, with a space between them. */
    public static String joined(@Nullable String... parts) {
        return Stream.of(parts).filter(part -> part != null && !part.isEmpty()).collect(Collectors.joining(" "));
    }

    private String end(@Nullable PartialDate date, boolean circa) {
        return date == null ? "" : circa ? get("circa", date(date)) : date(date);
    }

    private String format(LocalDate day, String english, String swiss) {
        return DateTimeFormatter.ofPattern(language == Language.EN ? english : swiss, language.locale())
                .format(day);
    }
}
