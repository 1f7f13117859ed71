package org.tektonik.api;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.transaction.Transactions;
import org.tektonik.api.unit.SearchQueue;
import org.tektonik.api.user.Logins;
import org.tektonik.contract.Ais;
import org.tektonik.contract.right.Api;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.iam.Caller;
import org.tektonik.persistence.Database;
import org.tektonik.persistence.DatabaseAddress;

/** One running archive on one database. All that it offers is reached through {@link #as}. */
public final class Archive implements AutoCloseable {
    private final Settings settings;
    private final Clock clock;
    private final Database database;
    private final Transactions transactions;
    private final Logins logins;
    private final SearchQueue searches;
    private final Background background = new Background(this);
    private volatile @Nullable String ownAddress;

    private Archive(Settings settings, Database database, Clock clock) {
        this.settings = settings;
        this.database = database;
        this.clock = clock;
        this.transactions = new Transactions(database, settings, clock);
        this.logins = new Logins(this);
        this.searches = new SearchQueue(settings.get(Settings.SEARCHES), Database.LONGEST_WAIT);
    }

    /**
     * Migrates, runs the start-up steps, writes {@code admin.token} if it is missing, and starts the background jobs.
     * The clock's zone decides on which day a protection period ends.
     */
    public static Archive open(Settings settings, DatabaseAddress address, Clock clock) {
        Operations.verify();
        Database database = Database.open(address, settings.get(Settings.POOL_SIZE), clock);
        try {
            Archive archive = new Archive(settings, database, clock);
            archive.background.start();
            return archive;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public Ais as(Caller caller) {
        return gateway(caller);
    }

    /** For a caller who reached the server at this address, with which the IRIs in their exports then start. */
    public Ais as(Caller caller, String address) {
        return gateway(caller, address);
    }

    /** Where the server listens. It stands in where the address that was called is not known. */
    public void servedAt(URI address) {
        ownAddress = address.toString();
    }

    /**
     * The user behind an Authorization header. Without one it is {@link Caller#ANONYMOUS} if the settings allow that.
     *
     * @param origin the client's address, by which failures are throttled
     */
    public Caller authenticate(@Nullable String authorization, String origin) {
        return logins.authenticate(authorization, origin);
    }

    /** For the server's own code: runs unguarded, for staff, in a transaction that is repeated after a lost race. */
    public <T> T run(Caller caller, Function<Call, T> action) {
        return gateway(caller).run(Api.ADMIN, true, action);
    }

    /** Like {@link #run(Caller, Function)}, but once, inside a transaction that the caller has open. */
    public <T> T run(Caller caller, UUID transaction, Function<Call, T> action) {
        return gateway(caller).within(transaction).run(Api.ADMIN, false, action);
    }

    /** For the server's own long work, such as an import: counts among the caller's transactions, but never expires. */
    public OpenTransaction beginLong(Caller caller) {
        return new OpenTransaction(
                as(caller), transactions.startUnlimited(caller).id());
    }

    /** Runs every background job now, due or not. */
    public void runJobs() {
        Routines.JOBS.forEach(job -> background.runIfDue(job, Duration.ZERO));
    }

    public Transactions transactions() {
        return transactions;
    }

    public Logins logins() {
        return logins;
    }

    public SearchQueue searches() {
        return searches;
    }

    public Database database() {
        return database;
    }

    public Settings settings() {
        return settings;
    }

    public Clock clock() {
        return clock;
    }

    /** Transactions that are still open expire. */
    @Override
    public void close() {
        background.close();
        transactions.close();
        database.close();
    }

    private Gateway gateway(Caller caller) {
        return gateway(caller, ownAddress);
    }

    private Gateway gateway(Caller caller, @Nullable String address) {
        return new Gateway(this, caller, new Scope.Own(database, caller), false, address);
    }
}
