package org.tektonik.contract.api;

/** For stack management (§6.4.4). */
public interface MagazinverwaltungApi {}
