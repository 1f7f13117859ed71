package org.tektonik.iam.ldap;

import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPConnectionOptions;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.extensions.StartTLSExtendedRequest;
import com.unboundid.util.ssl.HostNameSSLSocketVerifier;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Where a directory listens. {@code ldaps} speaks TLS from the start, and {@code ldap} turns it on if asked to. */
public record DirectoryServer(URI url, boolean startTls, SSLContext tls) {
    private static final int TIMEOUT_MILLIS = 5000;

    /** Trusts the certificates in that PEM file alone, or without a file those that the JDK trusts. */
    public static SSLContext trusting(@Nullable Path certificates) throws IOException, GeneralSecurityException {
        if (certificates == null) {
            return SSLContext.getDefault();
        }
        KeyStore anchors = KeyStore.getInstance(KeyStore.getDefaultType());
        anchors.load(null, null);
        try (InputStream pem = Files.newInputStream(certificates)) {
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
                anchors.setCertificateEntry("anchor " + anchors.size(), certificate);
            }
        }
        if (anchors.size() == 0) {
            throw new CertificateException("The file holds no certificate.");
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(anchors);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    LDAPConnection connect() throws LDAPException {
        LDAPConnectionOptions options = new LDAPConnectionOptions();
        options.setConnectTimeoutMillis(TIMEOUT_MILLIS);
        options.setResponseTimeoutMillis(TIMEOUT_MILLIS);
        options.setUseSynchronousMode(true);
        options.setSSLSocketVerifier(new HostNameSSLSocketVerifier(true));
        boolean ldaps = url.getScheme().equals("ldaps");
        int standardPort = ldaps ? 636 : 389;
        LDAPConnection connection = new LDAPConnection(
                ldaps ? tls.getSocketFactory() : SocketFactory.getDefault(),
                options,
                url.getHost(),
                url.getPort() < 0 ? standardPort : url.getPort());
        try {
            if (startTls && !ldaps) {
                // Throws if the server declines, so that no password follows in the clear.
                connection.processExtendedOperation(new StartTLSExtendedRequest(tls));
            }
            return connection;
        } catch (LDAPException e) {
            connection.close();
            throw e;
        }
    }
}
