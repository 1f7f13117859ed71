package org.tektonik.api;

import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tektonik.api.transaction.Transactions;
import org.tektonik.domain.protection.Audience;
import org.tektonik.iam.Caller;
import org.tektonik.persistence.Database;
import org.tektonik.persistence.Work;

/** The transaction in which a call runs. */
interface Scope {
    /** A call is repeatable if a second run would get the same input, and nobody has seen the first one's output. */
    <T> T run(Audience audience, boolean repeatable, Function<Work, T> call);

    /** A transaction for this call alone. */
    record Own(Database database, Caller caller) implements Scope {
        @Override
        public <T> T run(Audience audience, boolean repeatable, Function<Work, T> call) {
            Supplier<T> once = () -> database.inTransaction(caller.name(), audience, call);
            return repeatable ? Retry.afterLostRaces(once) : once.get();
        }
    }

    /** One that the caller started earlier. */
    record Started(Transactions transactions, Caller caller, UUID id) implements Scope {
        @Override
        public <T> T run(Audience audience, boolean repeatable, Function<Work, T> call) {
            return transactions.run(caller, id, audience, call);
        }
    }

    /** That of the call which makes this one. */
    record Nested(Work outer) implements Scope {
        @Override
        public <T> T run(Audience audience, boolean repeatable, Function<Work, T> call) {
            return outer.attempt(audience, call);
        }
    }
}
