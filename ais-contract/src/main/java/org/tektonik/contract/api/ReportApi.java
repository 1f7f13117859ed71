package org.tektonik.contract.api;

import org.tektonik.contract.unit.UnitReading;

/** For reports (§6.4.6). Reads everything and changes nothing. */
public interface ReportApi extends UnitReading {}
