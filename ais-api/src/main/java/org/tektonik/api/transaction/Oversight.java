package org.tektonik.api.transaction;

import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.tektonik.api.Call;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.transaction.RunningTransaction;
import org.tektonik.contract.transaction.Transaction;
import org.tektonik.contract.transaction.TransactionOversight;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Pages;
import org.tektonik.persistence.transaction.TransactionRegister.Entry;

/** What an admin can do about other users' transactions. */
public final class Oversight implements TransactionOversight {
    private final Transactions transactions;

    public Oversight(Call call) {
        this.transactions = call.archive().transactions();
    }

    @Override
    public Page<RunningTransaction> findOpenTransactions(Paging paging) {
        List<Entry> open = transactions.register().open();
        UUID after = Cursor.of(paging).id();
        List<RunningTransaction> rest = open.stream()
                .filter(entry -> entry.id().compareTo(after) > 0)
                .sorted(Comparator.comparing(Entry::id))
                .map(entry -> new RunningTransaction(
                        entry.id(), entry.owner(), entry.ownerName(), entry.startedAt(), entry.node()))
                .toList();
        return Pages.of(rest, paging, open.size(), transaction -> new Cursor("", transaction.id()));
    }

    @Override
    public Transaction discardAnyTransaction(UUID id) {
        transactions.held(id).ifPresent(HeldTransaction::discard);
        return TransactionCalls.discarded(
                transactions.register().find(id).orElseThrow(() -> AisException.notFound("transaction", id)));
    }
}
