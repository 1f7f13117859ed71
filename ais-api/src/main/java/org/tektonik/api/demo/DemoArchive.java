package org.tektonik.api.demo;

import java.time.LocalDate;
import java.util.List;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Patch;
import org.tektonik.contract.api.ErschliessungApi;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.user.UserDetails;

/** Fills an empty archive with that of the invented municipality of Erlenwil. */
public final class DemoArchive {

    private DemoArchive() {}

    /** All of it or nothing. The caller needs every role. Loans and one closure period are dated from today. */
    public static void fill(Ais archive, LocalDate today) {
        try (OpenTransaction transaction = archive.begin()) {
            Ais ais = transaction.ais();
            ais.erschliessung()
                    .updateUnit(
                            Unit.ROOT,
                            null,
                            Patch.of("title", "Gemeindearchiv Erlenwil (Demo)")
                                    .and(
                                            "scopeOfContent",
                                            "Ein erfundenes Archiv zum Ausprobieren. Gemeinde, Personen und Unterlagen hat es nie gegeben."));
            // Nobody can log in as these until an administrator issues a token.
            ais.admin()
                    .createSystemUser(
                            UserDetails.of(DailyWork.ARCHIVIST, Role.BEWERTUNG, Role.ERSCHLIESSUNG, Role.REPORT));
            ais.admin().createSystemUser(UserDetails.of("demo-lesesaal", Role.ACCESS));
            Names names = Names.enter(ais.bewertung());
            Deliveries deliveries = new Deliveries(ais.bewertung(), today);
            Stacks stacks = new Stacks(ais.magazinverwaltung());
            OfficialHoldings official = new OfficialHoldings(names, deliveries, stacks, today);
            PrivateHoldings deposited = new PrivateHoldings(names, deliveries, stacks, today);

            ais.ingest().createUnits(Feed.of(official.describe()));
            ais.ingest().createUnits(Feed.of(deposited.describe()));
            Branch.Finder units = new Branch.Finder(ais.erschliessung());
            publish(ais.erschliessung(), units);
            deliveries.confirmCompleted();

            DailyWork work = new DailyWork(ais, units, today);
            work.describe(deliveries.enterOpenOffers(names));
            work.lend();
            work.preserve();
            transaction.commit();
        }
    }

    /** The mill's records stay released and drafts follow later, so that every status can be seen. */
    private static void publish(ErschliessungApi erschliessung, Branch.Finder units) {
        for (String department : List.of("A", "P")) {
            erschliessung.release(units.coded(department));
            erschliessung.publish(units.coded(department));
        }
        erschliessung.withdraw(units.coded("SP"));
    }
}
