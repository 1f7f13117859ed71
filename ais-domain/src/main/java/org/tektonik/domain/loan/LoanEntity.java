package org.tektonik.domain.loan;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.Worded;
import org.tektonik.contract.loan.Loan;
import org.tektonik.contract.loan.LoanDetails;
import org.tektonik.contract.loan.LoanDetailsBuilder;
import org.tektonik.contract.loan.LoanStatus;
import org.tektonik.domain.protection.Audience;

/** A loan as it is stored. Its units are links, which belong to the units. */
@Entity
@Table(name = "loan")
public class LoanEntity {

    @Id
    private UUID id;

    private long version;

    @Column(name = "loan_id")
    private @Nullable String loanID;

    private @Nullable String loanReference;
    private @Nullable String loanType;
    private @Nullable LocalDate checkOutDate;
    private @Nullable LocalDate dueDate;
    private @Nullable LocalDate checkInDate;
    private String status;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Loan.Step> steps;

    protected LoanEntity() {}

    /** A loan that has taken these steps, at least one. */
    public LoanEntity(UUID id, LoanDetails details, List<Loan.Step> steps) {
        this.id = id;
        this.version = 1;
        this.steps = new ArrayList<>(steps);
        this.status = steps.get(steps.size() - 1).status().word();
        state(details);
    }

    public UUID id() {
        return id;
    }

    public LoanStatus status() {
        return Worded.parse(LoanStatus.class, "status", status);
    }

    /** Makes a new version with these details. */
    public void revise(LoanDetails details) {
        state(details);
        version++;
    }

    /** Takes the next status, and notes the day on which the units left or came back. */
    public void take(Loan.Step step, LocalDate today) {
        List<LoanStatus> allowed = status().next();
        if (!allowed.contains(step.status())) {
            String remedy = allowed.isEmpty()
                    ? "Create a new loan."
                    : "It can become " + allowed.stream().map(Worded::word).collect(Collectors.joining(" or ")) + ".";
            throw AisException.of(Problem.of(
                            ProblemType.RULE_VIOLATION,
                            "The loan is %s, so it cannot become %s. %s"
                                    .formatted(status, step.status().word(), remedy))
                    .at("status"));
        }
        LoanDetailsBuilder details = details(List.of()).toBuilder();
        if (step.status() == LoanStatus.CHECKED_OUT) {
            details.checkOutDate(noLaterThan(today, checkOutDate));
        } else if (step.status() == LoanStatus.RETURNED) {
            details.checkInDate(noLaterThan(today, checkInDate));
        }
        revise(details.build());
        status = step.status().word();
        steps = new ArrayList<>(steps);
        steps.add(step);
    }

    public Loan shownTo(Audience audience, List<UUID> units) {
        List<Loan.Step> shown = steps.stream()
                .map(step -> new Loan.Step(step.status(), step.at(), audience.internal(step.by())))
                .toList();
        return new Loan(id, version, details(units), status(), shown);
    }

    private LoanDetails details(List<UUID> units) {
        return new LoanDetails(loanID, units, loanReference, loanType, checkOutDate, dueDate, checkInDate);
    }

    private void state(LoanDetails details) {
        loanID = details.loanID();
        loanReference = details.loanReference();
        loanType = details.loanType();
        checkOutDate = details.checkOutDate();
        dueDate = details.dueDate();
        checkInDate = details.checkInDate();
    }

    /** An earlier day means that the step is recorded after the fact. A later one was only planned. */
    private static LocalDate noLaterThan(LocalDate today, @Nullable LocalDate stated) {
        return stated != null && stated.isBefore(today) ? stated : today;
    }
}
