package org.tektonik.contract.right;

import org.tektonik.contract.Worded;
import org.tektonik.contract.api.AccessApi;
import org.tektonik.contract.api.AdminApi;
import org.tektonik.contract.api.BewertungApi;
import org.tektonik.contract.api.ErhaltungApi;
import org.tektonik.contract.api.ErschliessungApi;
import org.tektonik.contract.api.ExchangeApi;
import org.tektonik.contract.api.IamApi;
import org.tektonik.contract.api.IngestApi;
import org.tektonik.contract.api.MagazinverwaltungApi;
import org.tektonik.contract.api.ReportApi;

/** The seven APIs of the reference model, and the three beside them. The word is the API's path. */
public enum Api implements Worded {
    INGEST(Role.INGEST, IngestApi.class),
    ACCESS(Role.ACCESS, AccessApi.class),
    MAGAZINVERWALTUNG(Role.MAGAZINVERWALTUNG, MagazinverwaltungApi.class),
    IAM(Role.IAM, IamApi.class),
    REPORT(Role.REPORT, ReportApi.class),
    BEWERTUNG(Role.BEWERTUNG, BewertungApi.class),
    ERHALTUNG(Role.ERHALTUNG, ErhaltungApi.class),
    ERSCHLIESSUNG(Role.ERSCHLIESSUNG, ErschliessungApi.class),
    EXCHANGE(Role.EXCHANGE, ExchangeApi.class),
    ADMIN(Role.ADMIN, AdminApi.class);

    private final Role role;
    private final Class<?> type;

    Api(Role role, Class<?> type) {
        this.role = role;
        this.type = type;
    }

    public Role role() {
        return role;
    }

    /** The interface that lists this API's operations. */
    public Class<?> type() {
        return type;
    }

    @Override
    public String word() {
        return role.word();
    }
}
