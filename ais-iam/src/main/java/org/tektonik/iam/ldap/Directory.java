package org.tektonik.iam.ldap;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.ldap.sdk.SearchRequest;
import com.unboundid.ldap.sdk.SearchResultEntry;
import com.unboundid.ldap.sdk.SearchScope;
import java.lang.System.Logger.Level;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.iam.Credentials;
import org.tektonik.iam.OutsideIdentity;
import org.tektonik.iam.RoleMapping;

/**
 * Finds a person's entry, binds as it, and maps its groups to roles. Nothing is cached, so an account that is closed in
 * the directory is closed here at once.
 *
 * @param searcher the account that looks up entries; without one the search is anonymous
 * @param groups names groups by their whole DN, since anybody may own a group of the same common name elsewhere
 */
public record Directory(
        DirectoryServer server,
        Credentials.@Nullable Password searcher,
        DN base,
        FilterTemplate userFilter,
        FilterTemplate groupFilter,
        RoleMapping groups) {
    private static final System.Logger LOG = System.getLogger(Directory.class.getName());

    /** What directories answer for a wrong password, and for a locked or closed account. */
    private static final Set<ResultCode> REFUSALS = Set.of(
            ResultCode.INVALID_CREDENTIALS,
            ResultCode.INAPPROPRIATE_AUTHENTICATION,
            ResultCode.CONSTRAINT_VIOLATION,
            ResultCode.UNWILLING_TO_PERFORM);

    public static DN name(String text) {
        try {
            return new DN(text);
        } catch (LDAPException e) {
            throw new IllegalArgumentException(text, e);
        }
    }

    /** Empty for an unknown or ambiguous name and for a wrong password alike. */
    public Optional<OutsideIdentity> logIn(Credentials.Password login) {
        // With an empty password, a bind is anonymous and succeeds.
        if (login.password().isEmpty() || login.name().isBlank()) {
            return Optional.empty();
        }
        try (LDAPConnection connection = server.connect()) {
            if (searcher != null) {
                connection.bind(searcher.name(), searcher.password());
            }
            List<SearchResultEntry> found = connection
                    .search(
                            base.toString(),
                            SearchScope.SUB,
                            userFilter.with(login.name()),
                            "uid",
                            "sAMAccountName",
                            "entryUUID",
                            "objectGUID",
                            "memberOf")
                    .getSearchEntries();
            if (found.size() != 1) {
                return Optional.empty();
            }
            Entry person = found.get(0);
            // Read first, since the person may not be allowed to read groups.
            Set<DN> memberships = groupsOf(person, connection);
            return binds(connection, person, login.password())
                    ? Optional.of(identity(person, login.name(), memberships))
                    : Optional.empty();
        } catch (LDAPException e) {
            LOG.log(Level.WARNING, "The directory at {0} failed: {1}", server.url(), e.getMessage());
            throw AisException.of(
                            ProblemType.UNAVAILABLE,
                            "The directory cannot be reached, so passwords cannot be checked. Try again shortly.")
                    .causedBy(e);
        }
    }

    private Set<DN> groupsOf(Entry person, LDAPConnection connection) throws LDAPException {
        Set<DN> memberships = new HashSet<>();
        for (String group : Objects.requireNonNullElse(person.getAttributeValues("memberOf"), new String[0])) {
            memberships.add(new DN(group));
        }
        for (Entry group : connection
                .search(base.toString(), SearchScope.SUB, groupFilter.with(person.getDN()), SearchRequest.NO_ATTRIBUTES)
                .getSearchEntries()) {
            memberships.add(group.getParsedDN());
        }
        return memberships;
    }

    private static boolean binds(LDAPConnection connection, Entry person, String password) throws LDAPException {
        try {
            return connection.bind(person.getDN(), password).getResultCode().equals(ResultCode.SUCCESS);
        } catch (LDAPException e) {
            if (REFUSALS.contains(e.getResultCode())) {
                return false;
            }
            throw e;
        }
    }

    /** The issuer is the base and not the host, so that users stay the same when the directory moves. */
    private OutsideIdentity identity(Entry person, String typedName, Set<DN> memberships) throws LDAPException {
        String name = Stream.of("sAMAccountName", "uid")
                .map(person::getAttributeValue)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(typedName);
        return new OutsideIdentity(
                "ldap:///" + base.toNormalizedString(),
                subject(person),
                name,
                groups.rolesFor(group -> memberships.contains(name(group))));
    }

    /** An id that survives a change of name, where the directory has one. */
    private static String subject(Entry person) throws LDAPException {
        if (person.hasAttribute("objectGUID")) {
            return HexFormat.of().formatHex(person.getAttributeValueBytes("objectGUID"));
        }
        return person.hasAttribute("entryUUID")
                ? person.getAttributeValue("entryUUID")
                : person.getParsedDN().toNormalizedString();
    }
}
