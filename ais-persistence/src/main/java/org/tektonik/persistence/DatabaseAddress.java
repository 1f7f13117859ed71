package org.tektonik.persistence;

/** Where a PostgreSQL database is, as a JDBC URL, and how to log in. */
public record DatabaseAddress(String url, String user, String password) {
    /** Leaves out the password, and the URL's parameters, which may hold one. */
    @Override
    public String toString() {
        return user + " at " + url.replaceFirst("\\?.*", "");
    }
}
