package org.tektonik.contract.api;

/** Local users, their tokens and open transactions. */
public interface AdminApi {}
