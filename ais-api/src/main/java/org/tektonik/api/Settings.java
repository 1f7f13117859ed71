package org.tektonik.api;

import com.unboundid.ldap.sdk.DN;
import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Worded;
import org.tektonik.domain.protection.ClosurePeriods;
import org.tektonik.iam.RoleMapping;
import org.tektonik.iam.ldap.Directory;
import org.tektonik.iam.ldap.FilterTemplate;
import org.tektonik.packages.aip.Granularity;
import org.tektonik.packages.dip.Cover;
import org.tektonik.packages.format.FileFormat;
import org.tektonik.packages.sip.SipPolicy;
import org.tektonik.packages.sip.SipRule;
import org.tektonik.persistence.DatabaseAddress;

/**
 * What the operator chose. A system property {@code ais.NAME} wins over the variable {@code AIS_NAME}, which wins over
 * {@code ais.properties} in the data directory. All are checked when they are loaded.
 */
public final class Settings {
    public static final String FILE = "ais.properties";

    private static final String PREFIX = "ais.";
    private static final List<Setting<?>> ALL = new ArrayList<>();

    public static final Setting<String> HTTP_HOST = known(Setting.text("http.host", "127.0.0.1"));
    public static final Setting<Integer> HTTP_PORT = known(Setting.number("http.port", 8080, 0, 65_535));

    /** Whose X-Forwarded-For and X-Forwarded-Proto are believed. */
    public static final Setting<String> TRUSTED_PROXIES = known(Setting.addresses("http.trusted-proxies"));

    public static final Setting<Duration> SHUTDOWN_TIMEOUT = known(Setting.duration("http.shutdown-timeout", "30s"));

    /** How long a client may neither send nor take a byte in the middle of a body. */
    public static final Setting<Duration> STALL_TIMEOUT = known(Setting.duration("http.stall-timeout", "1m"));

    /** Without it, the server runs its embedded PostgreSQL. */
    public static final Setting<String> DATABASE_URL = known(Setting.text("database.url", null));

    public static final Setting<String> DATABASE_USER = known(Setting.text("database.user", "tektonik"));
    public static final Setting<String> DATABASE_PASSWORD = known(Setting.text("database.password", ""));
    public static final Setting<Integer> POOL_SIZE = known(Setting.number("database.pool-size", 40, 4, 1000));

    /** How many searches run at once. The database is taken to have as many cores as this server. */
    public static final Setting<Integer> SEARCHES =
            known(Setting.number("database.searches", Runtime.getRuntime().availableProcessors() + 2, 1, 10_000));

    public static final Setting<Duration> TRANSACTION_IDLE = known(Setting.duration("transactions.idle", "15m"));
    public static final Setting<Duration> TRANSACTION_MAX_AGE = known(Setting.duration("transactions.max-age", "8h"));
    public static final Setting<Integer> MAX_TRANSACTIONS = known(Setting.number("transactions.max-open", 24, 1, 998));
    public static final Setting<Integer> MAX_TRANSACTIONS_PER_USER =
            known(Setting.number("transactions.max-per-user", 12, 1, 998));

    /** How long after its start a transaction's state can be asked for. */
    public static final Setting<Duration> TRANSACTIONS_REMEMBERED =
            known(Setting.duration("transactions.remembered", "90d"));

    /** Where the other servers on this database reach this one. */
    public static final Setting<URI> NODE_URL = known(Setting.url("node.url", "http", "https"));

    public static final Setting<Boolean> JOBS = known(Setting.flag("jobs.enabled", true));
    public static final Setting<Boolean> ANONYMOUS_ACCESS = known(Setting.flag("access.anonymous", false));

    /** Wrong passwords for one name within five minutes. An address may have five times as many. */
    public static final Setting<Integer> LOGIN_FAILURES = known(Setting.number("login.max-failures", 10, 1, 1_000_000));

    /** The realm's URL. Without it, no access token is taken. */
    public static final Setting<URI> OIDC_URL = known(Setting.url("oidc.url", "https", "http"));

    /** Needed only where tokens name the provider by another URL than the one this server reaches it at. */
    public static final Setting<URI> OIDC_ISSUER = known(Setting.url("oidc.issuer", "https", "http"));

    /** The audience that tokens must name, and the client whose roles count. */
    public static final Setting<String> OIDC_CLIENT = known(Setting.text("oidc.client-id", "tektonik"));

    public static final Setting<RoleMapping> OIDC_ROLES = known(Setting.roles("oidc.roles"));

    /** Without it, no password is taken. */
    public static final Setting<URI> LDAP_URL = known(Setting.url("ldap.url", "ldaps", "ldap"));

    public static final Setting<Boolean> LDAP_START_TLS = known(Setting.flag("ldap.start-tls", true));
    public static final Setting<String> LDAP_CA_FILE = known(Setting.text("ldap.ca-file", null));
    public static final Setting<String> LDAP_BIND_DN = known(Setting.text("ldap.bind-dn", null));
    public static final Setting<String> LDAP_BIND_PASSWORD = known(Setting.text("ldap.bind-password", null));
    public static final Setting<DN> LDAP_BASE =
            known(new Setting<>("ldap.base", null, "a DN such as dc=example,dc=org", Directory::name));
    public static final Setting<FilterTemplate> LDAP_USER_FILTER =
            known(Setting.filter("ldap.user-filter", "(|(uid={0})(sAMAccountName={0})(userPrincipalName={0}))"));
    public static final Setting<FilterTemplate> LDAP_GROUP_FILTER =
            known(Setting.filter("ldap.group-filter", "(|(member={0})(uniqueMember={0}))"));
    public static final Setting<RoleMapping> LDAP_ROLES = known(Setting.roles("ldap.roles"));

    public static final Setting<Integer> CLOSURE_YEARS = known(Setting.number("protection.default-years", 30, 0, 1000));
    public static final Setting<Integer> PERSONAL_DATA_YEARS =
            known(Setting.number("protection.personal-data-years", 100, 0, 1000));

    /** The share of files, in percent, from which one form prevails. */
    public static final Setting<Integer> FORM_THRESHOLD =
            known(Setting.number("aggregation.form-threshold", 90, 51, 100));

    /** The address at which portals reach the server. Links and IRIs start with it. */
    public static final Setting<URI> PUBLIC_URL = known(Setting.url("portals.url", "http", "https"));

    public static final Setting<String> CONTACT = known(Setting.text("portals.contact", "nobody@example.invalid"));

    /** For one SPARQL query or XQuery search. */
    public static final Setting<Duration> QUERY_TIME_LIMIT = known(Setting.duration("limits.query-time", "10s"));

    public static final Setting<Long> MAX_UPLOAD = known(Setting.size("limits.upload", "20GB"));
    public static final Setting<Long> MAX_ZIP_EXPANSION = known(Setting.size("limits.zip-expansion", "50GB"));

    /** How much of one download may wait on disk for a slow client. */
    public static final Setting<Long> DOWNLOAD_BACKLOG = known(Setting.size("limits.download-backlog", "512MB"));

    /** A relative path starts in the data directory. */
    public static final Setting<Path> PACKAGE_STORE =
            known(new Setting<>("packages.store", "packages", "a path", Path::of));

    public static final Setting<Granularity> GRANULARITY = known(new Setting<>(
            "packages.granularity",
            "delivery",
            "delivery or dossier",
            word -> Worded.parse(Granularity.class, "granularity", word)));
    public static final Setting<Duration> AUDIT_INTERVAL = known(Setting.duration("packages.audit-interval", "90d"));
    public static final Setting<Set<FileFormat>> ACCEPTED_FORMATS = known(new Setting<>(
            "sip.accepted-formats",
            SipPolicy.DEFAULT_FORMATS,
            "media types such as image/tiff, or PDF/A, with commas",
            SipPolicy::formats));
    public static final Setting<Set<SipRule>> REFUSING_RULES = known(new Setting<>(
            "sip.refuse",
            SipPolicy.DEFAULT_REFUSING,
            "rule codes such as file-encrypted, with commas, or none",
            SipPolicy::rules));
    public static final Setting<String> DISCLAIMER = known(Setting.text("dip.disclaimer", Cover.DEFAULT_DISCLAIMER));

    private final Path dataDirectory;
    private final Map<String, String> stated;

    private Settings(Path dataDirectory, Map<String, String> stated) {
        this.dataDirectory = dataDirectory;
        this.stated = Map.copyOf(stated);
    }

    /** Refuses a wrong setting with an {@link AisException} of one line. */
    public static Settings load(Path dataDirectory) {
        Map<String, String> stated = readFile(dataDirectory.resolve(FILE));
        for (Setting<?> setting : ALL) {
            String value = System.getenv(setting.variable());
            // Compose files pass a variable that is not set as an empty one.
            if (value != null && !value.isBlank()) {
                stated.put(setting.name(), value);
            }
        }
        for (String property : System.getProperties().stringPropertyNames()) {
            if (property.startsWith(PREFIX)) {
                stated.put(property.substring(PREFIX.length()), System.getProperty(property));
            }
        }
        return of(dataDirectory, stated);
    }

    /** These settings alone, by their names without {@code ais.}, and defaults for the rest. */
    public static Settings of(Path dataDirectory, Map<String, String> stated) {
        for (String name : stated.keySet()) {
            if (ALL.stream().noneMatch(setting -> setting.name().equals(name))) {
                String nearest = MisspeltVariables.nearest(name, ALL.stream().map(Setting::name));
                throw AisException.invalid(
                        "The setting " + PREFIX + name, "does not exist. Did you mean " + PREFIX + nearest + "?");
            }
        }
        Settings settings = new Settings(dataDirectory, stated);
        ALL.forEach(settings::find);
        if (settings.get(MAX_TRANSACTIONS) + 2 > settings.get(POOL_SIZE)) {
            throw MAX_TRANSACTIONS.refusal(
                    "must be at least 2 below ais." + POOL_SIZE.name() + ", so that ordinary calls get a connection.");
        }
        return settings;
    }

    public static List<Setting<?>> all() {
        return List.copyOf(ALL);
    }

    public Path dataDirectory() {
        return dataDirectory;
    }

    /** Refuses if the setting has neither a value nor a default. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow(() -> setting.refusal("is required."));
    }

    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable(stated.get(setting.name()))
                .filter(text -> !text.isBlank())
                .map(String::strip)
                .or(() -> Optional.ofNullable(setting.fallback()))
                .map(setting::read);
    }

    public ClosurePeriods closurePeriods() {
        return new ClosurePeriods(get(CLOSURE_YEARS), get(PERSONAL_DATA_YEARS));
    }

    /** Without a closing slash. */
    public Optional<String> portalAddress() {
        return find(PUBLIC_URL).map(url -> url.toString().replaceFirst("/+$", ""));
    }

    public Optional<DatabaseAddress> externalDatabase() {
        return find(DATABASE_URL).map(url -> new DatabaseAddress(url, get(DATABASE_USER), get(DATABASE_PASSWORD)));
    }

    private static <T> Setting<T> known(Setting<T> setting) {
        ALL.add(setting);
        return setting;
    }

    private static Map<String, String> readFile(Path file) {
        Properties properties = new Properties();
        if (Files.exists(file)) {
            try (Reader reader = Files.newBufferedReader(file)) {
                properties.load(reader);
            } catch (IOException | IllegalArgumentException e) {
                throw AisException.invalid(file.toString(), "cannot be read as UTF-8 properties: " + e)
                        .causedBy(e);
            }
        }
        Map<String, String> stated = new HashMap<>();
        for (String key : properties.stringPropertyNames()) {
            stated.put(key.startsWith(PREFIX) ? key.substring(PREFIX.length()) : key, properties.getProperty(key));
        }
        return stated;
    }
}
