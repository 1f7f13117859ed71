package org.tektonik.api.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tektonik.api.Refusals.assertRefused;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import com.unboundid.ldap.sdk.OperationType;
import com.unboundid.util.ssl.KeyStoreKeyManager;
import com.unboundid.util.ssl.SSLUtil;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tektonik.api.Archive;
import org.tektonik.api.Setting;
import org.tektonik.api.Settings;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.Patch;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.api.AdminApi;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.user.NewToken;
import org.tektonik.iam.Caller;
import org.tektonik.iam.Throttle;

class DirectoryLoginTest {
    private static final String BASE = "dc=example,dc=org";
    private static final String STORE_PASSWORD = "for-this-test";

    @TempDir
    static Path files;

    private static InMemoryDirectoryServer directory;
    private static TestArchive archive;

    @BeforeAll
    static void open() throws Exception {
        keytool("-genkeypair", "-keyalg", "EC", "-dname", "cn=localhost", "-ext", "san=dns:localhost");
        keytool("-exportcert", "-rfc", "-file", files.resolve("ca.pem").toString());
        SSLUtil tls = new SSLUtil(
                new KeyStoreKeyManager(files.resolve("keys").toFile(), STORE_PASSWORD.toCharArray(), "PKCS12", null),
                null);
        InetAddress loopback = InetAddress.getLoopbackAddress();
        InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig(BASE);
        config.setSchema(null);
        config.addAdditionalBindCredentials("cn=searcher", "searching");
        config.setAuthenticationRequiredOperationTypes(OperationType.SEARCH);
        config.setListenerConfigs(
                InMemoryListenerConfig.createLDAPConfig("starttls", loopback, 0, tls.createSSLSocketFactory()),
                InMemoryListenerConfig.createLDAPConfig("plain", loopback, 0, null),
                InMemoryListenerConfig.createLDAPSConfig(
                        "ldaps", loopback, 0, tls.createSSLServerSocketFactory(), null));
        directory = new InMemoryDirectoryServer(config);
        directory.add("dn: " + BASE, "objectClass: domain");
        for (String name : List.of("anna", "admin", "moved", "guessed", "outsider", "closed")) {
            directory.add("dn: uid=" + name + "," + BASE, "uid: " + name, "userPassword: Grüezi:" + name);
        }
        directory.add(
                "dn: cn=archivists," + BASE,
                "member: uid=anna," + BASE,
                "member: uid=admin," + BASE,
                "member: uid=guessed," + BASE,
                "member: uid=moved," + BASE,
                "member: uid=closed," + BASE);
        directory.add(
                "dn: cn=Beat Muster," + BASE,
                "sAMAccountName: beat",
                "objectGUID:: AAECAwQFBgcICQoLDA0ODw==",
                "memberOf: CN=IT,DC=example,DC=org",
                "userPassword: Grüezi:beat");
        directory.startListening();
        archive = TestArchive.fresh(settings("ldap", "starttls"));
    }

    @AfterAll
    static void close() {
        directory.shutDown(true);
        archive.close();
    }

    private static void keytool(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                files.resolve("keys").toString(),
                "-storepass",
                STORE_PASSWORD));
        command.addAll(List.of(arguments));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }

    private static Map<Setting<?>, String> settings(String scheme, String listener) {
        return new HashMap<>(Map.of(
                Settings.LDAP_URL,
                scheme + "://localhost:" + directory.getListenPort(listener),
                Settings.LDAP_CA_FILE,
                files.resolve("ca.pem").toString(),
                Settings.LDAP_BIND_DN,
                "cn=searcher",
                Settings.LDAP_BIND_PASSWORD,
                "searching",
                Settings.LDAP_BASE,
                BASE,
                Settings.LDAP_ROLES,
                "cn=archivists," + BASE + " => erschliessung, protected; cn=it," + BASE + " => admin"));
    }

    private static Caller logIn(Archive server, String name, String password) {
        return server.authenticate(
                "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(StandardCharsets.UTF_8)),
                "192.0.2.1");
    }

    private static Caller logIn(String name) {
        return logIn(archive.archive(), name, "Grüezi:" + name);
    }

    @Test
    void groupsGiveRolesAndTheFirstLoginMakesOneSystemUser() {
        Caller anna = logIn("anna");
        assertThat(anna.roles()).containsExactlyInAnyOrder(Role.ERSCHLIESSUNG, Role.PROTECTED);
        assertThat(logIn(archive.archive(), "ANNA", "Grüezi:anna")).isEqualTo(anna);
        assertThat(archive.as(Role.IAM).iam().readSystemUser(anna.id()).issuer())
                .isEqualTo("ldap:///" + BASE);
    }

    @Test
    void anActiveDirectoryEntryIsKnownByItsGuidAndItsMemberOf() {
        Caller beat = logIn("beat");
        assertThat(beat.roles()).containsExactly(Role.ADMIN);
        assertThat(archive.as(Role.IAM).iam().readSystemUser(beat.id()).subject())
                .isEqualTo("000102030405060708090a0b0c0d0e0f");
    }

    @ParameterizedTest
    @CsvSource({
        "anna,''",
        "anna,wrong",
        "'',''",
        "nobody,x",
        "ann*,Grüezi:anna",
        "anna)(uid=anna,Grüezi:anna",
        "\\61nna,Grüezi:anna"
    })
    void emptyPasswordsAndFilterSyntaxNeverLogIn(String name, String password) {
        assertRefused(ProblemType.UNAUTHENTICATED, () -> logIn(archive.archive(), name, password));
    }

    @Test
    void aNamesakeOfALocalUserIsSomebodyElse() {
        Caller namesake = logIn("admin");
        assertThat(namesake.name()).isEqualTo("admin (2)");
        assertThat(namesake.holds(Role.ADMIN)).isFalse();
    }

    @Test
    void rolesFollowTheDirectoryAndNoneMeansNoEntry() throws Exception {
        UUID id = logIn("moved").id();
        directory.add("dn: cn=it," + BASE, "uniqueMember: uid=moved," + BASE);
        assertThat(logIn("moved").id()).isEqualTo(id);
        assertThat(archive.as(Role.IAM).iam().readSystemUser(id).details().systemRoles())
                .contains(Role.ADMIN);
        assertRefused(ProblemType.FORBIDDEN, () -> logIn("outsider"));
    }

    @Test
    void aDirectoryUserCanBeDisabledHereButGetsNoTokenAndNoRoles() {
        UUID id = logIn("closed").id();
        AdminApi admin = archive.as(Role.ADMIN).admin();
        assertRefused(ProblemType.RULE_VIOLATION, () -> admin.issueToken(id, NewToken.UNLIMITED));
        assertRefused(
                ProblemType.RULE_VIOLATION,
                () -> admin.updateSystemUser(id, null, Patch.of("systemRoles", List.of("admin"))));
        admin.updateSystemUser(id, null, Patch.of("disabled", true));
        assertRefused(ProblemType.UNAUTHENTICATED, () -> logIn("closed"));
    }

    @Test
    void tenWrongPasswordsCloseANameForAWhile() {
        for (int i = 0; i < 10; i++) {
            String spelling = "Guessed" + " ".repeat(i);
            assertRefused(ProblemType.UNAUTHENTICATED, () -> logIn(archive.archive(), spelling, "wrong"));
        }
        assertRefused(ProblemType.TOO_MANY, () -> logIn("guessed"));
        archive.clock().advance(Throttle.WINDOW);
        assertThat(logIn("guessed").name()).isEqualTo("guessed");
    }

    @Test
    void ldapsWorksAndAnUntrustedOrAbsentTlsIsNeverPassedOver() {
        Map<Setting<?>, String> untrusted = settings("ldaps", "ldaps");
        try (Archive server = archive.openAnotherServer(untrusted)) {
            assertThat(logIn(server, "anna", "Grüezi:anna").name()).isEqualTo("anna");
        }
        untrusted.remove(Settings.LDAP_CA_FILE);
        for (Map<Setting<?>, String> settings : List.of(untrusted, settings("ldap", "plain"))) {
            try (Archive server = archive.openAnotherServer(settings)) {
                assertRefused(ProblemType.UNAVAILABLE, () -> logIn(server, "anna", "Grüezi:anna"));
            }
        }
    }

    @Test
    void whileTheDirectoryIsDownItsUsersAreToldSoAndLocalTokensWork() throws Exception {
        Map<Setting<?>, String> settings = settings("ldap", "plain");
        settings.put(Settings.LDAP_START_TLS, "false");
        try (Archive server = archive.openAnotherServer(settings)) {
            assertThat(logIn(server, "anna", "Grüezi:anna").name()).isEqualTo("anna");
            directory.shutDown("plain", true);
            assertRefused(ProblemType.UNAVAILABLE, () -> logIn(server, "anna", "Grüezi:anna"));
            assertThat(server.authenticate(
                                    "Bearer "
                                            + Files.readString(
                                                    archive.dataDirectory().resolve("admin.token")),
                                    "192.0.2.1")
                            .name())
                    .isEqualTo("admin");
        } finally {
            directory.startListening("plain");
        }
    }

    @Test
    void aWrongSettingStopsTheStartAndIsNamed() {
        Map.of(
                        Settings.LDAP_ROLES,
                        "archivists => admin",
                        Settings.LDAP_USER_FILTER,
                        "(uid=anna)",
                        Settings.LDAP_BASE,
                        "",
                        Settings.LDAP_CA_FILE,
                        "absent.pem")
                .forEach((setting, value) -> {
                    Map<Setting<?>, String> settings = settings("ldaps", "ldaps");
                    settings.put(setting, value);
                    assertThatThrownBy(() -> archive.openAnotherServer(settings))
                            .hasMessageContaining(setting.variable());
                });
    }
}
