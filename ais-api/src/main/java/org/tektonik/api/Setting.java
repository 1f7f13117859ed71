package org.tektonik.api;

import io.smallrye.common.net.Inet;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.right.Role;
import org.tektonik.iam.RoleMapping;
import org.tektonik.iam.ldap.FilterTemplate;

/** One setting: its name after {@code ais.}, its default as text if it has one, and how that text is read. */
public record Setting<T>(String name, @Nullable String fallback, String expected, Function<String, T> parser) {
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,9}) ?([a-z]*)");

    static Setting<String> text(String name, @Nullable String fallback) {
        return new Setting<>(name, fallback, "text", text -> text);
    }

    static Setting<Boolean> flag(String name, boolean fallback) {
        return new Setting<>(
                name, String.valueOf(fallback), "true or false", text -> switch (text.toLowerCase(Locale.ROOT)) {
                    case "true" -> true;
                    case "false" -> false;
                    default -> throw new IllegalArgumentException();
                });
    }

    static Setting<Integer> number(String name, int fallback, int least, int most) {
        return new Setting<>(name, String.valueOf(fallback), "a whole number from " + least + " to " + most, text -> {
            int number = Integer.parseInt(text);
            if (number < least || number > most) {
                throw new IllegalArgumentException();
            }
            return number;
        });
    }

    static Setting<Duration> duration(String name, String fallback) {
        Map<String, Long> millis =
                Map.of("ms", 1L, "", 1000L, "s", 1000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);
        return new Setting<>(
                name, fallback, "a time such as 30s, 15m or 8h", text -> Duration.ofMillis(amount(text, millis)));
    }

    /** In bytes. */
    static Setting<Long> size(String name, String fallback) {
        Map<String, Long> bytes = Map.of("", 1L, "kb", 1L << 10, "mb", 1L << 20, "gb", 1L << 30);
        return new Setting<>(name, fallback, "a size such as 500MB or 20GB", text -> amount(text, bytes));
    }

    static Setting<URI> url(String name, String... schemes) {
        return new Setting<>(name, null, "a URL that starts with " + String.join(":// or ", schemes) + "://", text -> {
            URI url = URI.create(text);
            if (url.getHost() == null || !Arrays.asList(schemes).contains(url.getScheme())) {
                throw new IllegalArgumentException();
            }
            return url;
        });
    }

    static Setting<String> addresses(String name) {
        return new Setting<>(name, null, "IP addresses or ranges such as 10.0.0.0/8, separated by commas", text -> {
            String list = text.replace(" ", "");
            for (String address : list.split(",", -1)) {
                if (Inet.parseCidrAddress(address) == null && Inet.parseInetAddress(address) == null) {
                    throw new IllegalArgumentException();
                }
            }
            return list;
        });
    }

    static Setting<RoleMapping> roles(String name) {
        List<String> roles = Stream.of(Role.values()).map(Role::word).toList();
        return new Setting<>(
                name, null, "like NAME => ROLE, ROLE; NAME => ROLE, with roles from " + roles, RoleMapping::parse);
    }

    static Setting<FilterTemplate> filter(String name, String fallback) {
        return new Setting<>(name, fallback, "an LDAP filter that contains {0}", FilterTemplate::new);
    }

    /** The name as an environment variable. */
    public String variable() {
        return "AIS_" + name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    /** The remedy completes a sentence that starts with the setting's name. */
    public AisException refusal(String remedy) {
        return AisException.invalid("The setting ais." + name + " (" + variable() + ")", remedy);
    }

    T read(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | AisException e) {
            throw refusal("must be " + expected + ", not \"" + text + "\".").causedBy(e);
        }
    }

    private static long amount(String text, Map<String, Long> units) {
        Matcher parts = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
        long amount = parts.matches() ? Long.parseLong(parts.group(1)) * units.getOrDefault(parts.group(2), 0L) : 0;
        if (amount == 0) {
            throw new IllegalArgumentException();
        }
        return amount;
    }
}
