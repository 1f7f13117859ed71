package org.tektonik.contract.api;

import org.tektonik.contract.export.ArchiveExchanging;

/** Export and import of the whole archive (§6.4.7). */
public interface ExchangeApi extends ArchiveExchanging {}
