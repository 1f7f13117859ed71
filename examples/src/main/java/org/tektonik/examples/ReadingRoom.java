package org.tektonik.examples;

import java.util.List;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.api.AccessApi;
import org.tektonik.contract.container.ContainerQuery;
import org.tektonik.contract.loan.Loan;
import org.tektonik.contract.loan.LoanDetails;
import org.tektonik.contract.loan.LoanStatus;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;

/** Finds a unit, says where it is, and checks it out. Needs the role access. */
public final class ReadingRoom {

    private ReadingRoom() {}

    public static void main(String[] arguments) {
        Environment.expect(arguments, 1, "SEARCH_TEXT");

        try (OpenTransaction transaction = Environment.connect().begin()) {
            AccessApi access = transaction.ais().access();
            List<Unit> hits = access.findUnits(UnitQuery.text(arguments[0]), Paging.first(1))
                    .items();
            if (hits.isEmpty()) {
                System.out.println("Nothing found.");
                return;
            }
            Unit unit = hits.get(0);
            System.out.println(unit.description().title());
            if (!access.readProtection(unit.id()).contentOpen()) {
                System.out.println("Still under its closure period.");
                return;
            }
            Page.all(paging -> access.findContainers(ContainerQuery.holding(unit.id()), paging))
                    .forEach(box -> System.out.println(
                            "Fetch " + box.name() + " from " + box.effective().location()));

            Loan loan = access.createLoan(LoanDetails.of(unit.id()).toBuilder()
                    .loanType("reading room")
                    .build());
            access.setLoanStatus(loan.id(), LoanStatus.CHECKED_OUT);
            transaction.commit();
            System.out.println("Checked out as loan " + loan.id());
        } catch (AisException.Conflict inUse) {
            System.out.println("Not available: " + inUse.getMessage());
        }
    }
}
