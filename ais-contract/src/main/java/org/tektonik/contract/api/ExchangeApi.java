package org.tektonik.contract.api;

/** Export and import of the whole archive (§6.4.7). */
public interface ExchangeApi {}
