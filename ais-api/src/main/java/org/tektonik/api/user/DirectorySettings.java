package org.tektonik.api.user;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.tektonik.api.Settings;
import org.tektonik.iam.Credentials;
import org.tektonik.iam.RoleMapping;
import org.tektonik.iam.ldap.Directory;
import org.tektonik.iam.ldap.DirectoryServer;

/** The directory that the settings describe. */
final class DirectorySettings {
    private DirectorySettings() {}

    static Optional<Directory> of(Settings settings) {
        return settings.find(Settings.LDAP_URL)
                .map(url -> new Directory(
                        new DirectoryServer(url, settings.get(Settings.LDAP_START_TLS), tls(settings)),
                        settings.find(Settings.LDAP_BIND_DN)
                                .map(name -> new Credentials.Password(name, settings.get(Settings.LDAP_BIND_PASSWORD)))
                                .orElse(null),
                        settings.get(Settings.LDAP_BASE),
                        settings.get(Settings.LDAP_USER_FILTER),
                        settings.get(Settings.LDAP_GROUP_FILTER),
                        groups(settings)));
    }

    private static RoleMapping groups(Settings settings) {
        RoleMapping groups = settings.get(Settings.LDAP_ROLES);
        try {
            groups.entries().keySet().forEach(Directory::name);
            return groups;
        } catch (IllegalArgumentException e) {
            throw Settings.LDAP_ROLES
                    .refusal("must name groups by their whole DN, and \"" + e.getMessage() + "\" is none.")
                    .causedBy(e);
        }
    }

    private static SSLContext tls(Settings settings) {
        try {
            return DirectoryServer.trusting(
                    settings.find(Settings.LDAP_CA_FILE).map(Path::of).orElse(null));
        } catch (IOException | GeneralSecurityException e) {
            throw Settings.LDAP_CA_FILE
                    .refusal("must name a file of certificates in PEM: " + e)
                    .causedBy(e);
        }
    }
}
