package org.tektonik.contract;

import jakarta.ws.rs.Path;
import java.util.UUID;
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
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.transaction.TransactionsApi;
import org.tektonik.contract.user.IdentityApi;

/**
 * An archive, as one caller sees it. The client reaches it over HTTP and the server's own parts reach it directly;
 * both pass the same guard. Every call is a transaction of its own, unless it is made {@link #within} an open one.
 */
public interface Ais {
    String BASE_PATH = "/api/v1";
    String TRANSACTION_HEADER = "AIS-Transaction";
    String AUDIENCE_HEADER = "AIS-Audience";

    @Path("transactions")
    TransactionsApi transactions();

    @Path("me")
    IdentityApi me();

    @Path("ingest")
    IngestApi ingest();

    @Path("access")
    AccessApi access();

    @Path("magazinverwaltung")
    MagazinverwaltungApi magazinverwaltung();

    @Path("iam")
    IamApi iam();

    @Path("report")
    ReportApi report();

    @Path("bewertung")
    BewertungApi bewertung();

    @Path("erhaltung")
    ErhaltungApi erhaltung();

    @Path("erschliessung")
    ErschliessungApi erschliessung();

    @Path("exchange")
    ExchangeApi exchange();

    @Path("admin")
    AdminApi admin();

    /** The same archive, with every call made inside that open transaction. */
    Ais within(UUID transaction);

    /** The same archive, with the Access API showing only what is public, whatever roles the caller holds. */
    Ais asPublic();

    /** Starts a transaction that is discarded on closing, unless it was committed. */
    default OpenTransaction begin() {
        return new OpenTransaction(this, transactions().startTransaction().id());
    }
}
