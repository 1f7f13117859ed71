package org.tektonik.contract.api;

import org.tektonik.contract.check.Checking;

/** Local users, their tokens and open transactions. */
public interface AdminApi extends Checking {}
