package org.tektonik.persistence;

import com.arjuna.ats.arjuna.common.ObjectStoreEnvironmentBean;
import com.arjuna.ats.arjuna.common.arjPropertyManager;
import com.arjuna.ats.internal.arjuna.objectstore.VolatileStore;
import com.arjuna.ats.internal.arjuna.utils.UuidProcessId;
import com.arjuna.ats.internal.jta.transaction.arjunacore.TransactionSynchronizationRegistryImple;
import com.arjuna.common.internal.util.propertyservice.BeanPopulator;
import io.agroal.api.transaction.TransactionIntegration;
import io.agroal.narayana.NarayanaTransactionIntegration;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.InvalidTransactionException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.SystemException;
import jakarta.transaction.Transaction;
import jakarta.transaction.TransactionManager;
import java.util.List;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The JTA transaction manager. Each transaction has one resource and commits in one phase, so there is no recovery log
 * and no recovery socket. It has no time-out either, which would strike in the middle of a call.
 */
final class Narayana {
    private static final Logger LOG = Logger.getLogger(Narayana.class);
    private static final TransactionManager MANAGER = start();

    private Narayana() {}

    static TransactionIntegration forPool() {
        return new NarayanaTransactionIntegration(MANAGER, new TransactionSynchronizationRegistryImple());
    }

    /** A new transaction, suspended. */
    static Transaction begin() {
        return within(null, () -> {
            try {
                MANAGER.begin();
                return MANAGER.getTransaction();
            } catch (NotSupportedException | SystemException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** A failure here means that the connection broke, and leaves the outcome unknown. */
    static void commit(Transaction transaction) {
        Transaction outer = swap(transaction);
        try {
            transaction.commit();
        } catch (RollbackException | HeuristicMixedException | HeuristicRollbackException | SystemException e) {
            throw SqlErrors.unavailable(e);
        } finally {
            swap(outer);
        }
    }

    static void rollBack(Transaction transaction) {
        Transaction outer = swap(transaction);
        try {
            transaction.rollback();
        } catch (SystemException | IllegalStateException e) {
            LOG.debug("The connection is gone, so the database has rolled back by itself", e);
        } finally {
            swap(outer);
        }
    }

    /** Runs the action with that transaction, or none, on this thread, and then puts back what was there. */
    static <T> T within(@Nullable Transaction transaction, Supplier<T> action) {
        Transaction outer = swap(transaction);
        try {
            return action.get();
        } finally {
            swap(outer);
        }
    }

    private static @Nullable Transaction swap(@Nullable Transaction next) {
        try {
            Transaction previous = MANAGER.suspend();
            if (next != null) {
                MANAGER.resume(next);
            }
            return previous;
        } catch (InvalidTransactionException | SystemException e) {
            throw new IllegalStateException(e);
        }
    }

    private static TransactionManager start() {
        arjPropertyManager.getCoreEnvironmentBean().setProcessImplementation(new UuidProcessId());
        arjPropertyManager.getCoordinatorEnvironmentBean().setTransactionStatusManagerEnable(false);
        arjPropertyManager.getCoordinatorEnvironmentBean().setDefaultTimeout(0);
        arjPropertyManager.getObjectStoreEnvironmentBean().setObjectStoreType(VolatileStore.class.getName());
        for (String store : List.of("communicationStore", "stateStore")) {
            BeanPopulator.getNamedInstance(ObjectStoreEnvironmentBean.class, store)
                    .setObjectStoreType(VolatileStore.class.getName());
        }
        return com.arjuna.ats.jta.TransactionManager.transactionManager();
    }
}
