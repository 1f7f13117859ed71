package org.tektonik.contract.api;

import org.tektonik.contract.backup.BackingUp;
import org.tektonik.contract.check.Checking;
import org.tektonik.contract.transaction.TransactionOversight;
import org.tektonik.contract.user.TokenIssuing;
import org.tektonik.contract.user.UserReading;
import org.tektonik.contract.user.UserWriting;

/** Local users, their tokens and open transactions. */
public interface AdminApi extends UserReading, UserWriting, TokenIssuing, TransactionOversight, Checking, BackingUp {}
