package org.tektonik.persistence;

import java.sql.Connection;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.ConnectionFactory;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.tektonik.contract.Worded;

/** Jdbi on a connection that somebody else opens and closes. One Jdbi serves all, since it caches parsed SQL. */
final class Handles {
    private static final ThreadLocal<Connection> LENT = new ThreadLocal<>();
    private static final Jdbi JDBI = configure(Jdbi.create(new LentConnection()));

    private Handles() {}

    static Handle open(Connection connection) {
        LENT.set(connection);
        try {
            return JDBI.open();
        } finally {
            LENT.remove();
        }
    }

    /** The driver maps dates itself. Jdbi's way through java.sql.Date loses infinity and shifts Julian days. */
    private static Jdbi configure(Jdbi jdbi) {
        jdbi.getConfig(org.jdbi.v3.core.Handles.class).setForceEndTransactions(false);
        // Bound values may be protected, and must not reach a log.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return jdbi.registerArgument(new Binding<LocalDate>(Types.DATE, date -> date) {})
                .registerArgument(new Binding<UUID>(Types.OTHER, id -> id) {})
                .registerArgument(new Binding<Worded>(Types.VARCHAR, Worded::word) {})
                .registerArgument(
                        new Binding<Instant>(
                                Types.TIMESTAMP_WITH_TIMEZONE,
                                time -> OffsetDateTime.ofInstant(time, ZoneOffset.UTC)) {})
                .registerColumnMapper(LocalDate.class, (row, column, context) -> row.getObject(column, LocalDate.class))
                .registerArrayType(UUID.class, "uuid")
                .registerArrayType(String.class, "text");
    }

    private abstract static class Binding<T> extends AbstractArgumentFactory<T> {
        private final Function<T, Object> toDriver;

        Binding(int typeOfNull, Function<T, Object> toDriver) {
            super(typeOfNull);
            this.toDriver = toDriver;
        }

        @Override
        protected Argument build(T value, ConfigRegistry config) {
            return (position, statement, context) -> statement.setObject(position, toDriver.apply(value));
        }
    }

    private static final class LentConnection implements ConnectionFactory {
        @Override
        public Connection openConnection() {
            return Objects.requireNonNull(LENT.get());
        }

        @Override
        public void closeConnection(Connection connection) {
            // The lender closes it.
        }
    }
}
