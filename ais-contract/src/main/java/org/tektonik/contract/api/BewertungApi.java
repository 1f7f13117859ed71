package org.tektonik.contract.api;

/** For appraisal and accessioning (§6.4.8). */
public interface BewertungApi {}
