package org.tektonik.contract;

/** Every refusal and failure. A refused call has changed nothing, and its transaction stays usable. */
public class AisException extends RuntimeException {
    private final Problem problem;

    private AisException(Problem problem) {
        super(problem.detail());
        this.problem = problem;
    }

    public static AisException of(ProblemType type, String detail) {
        return of(Problem.of(type, detail));
    }

    /** The exception of the class that fits the problem's status. */
    public static AisException of(Problem problem) {
        return switch (problem.status()) {
            case 400 -> new Invalid(problem);
            case 401, 403, 405 -> new Denied(problem);
            case 404 -> new NotFound(problem);
            case 409, 412 -> new Conflict(problem);
            case 413, 429 -> new PastLimit(problem);
            case 503 -> new Unavailable(problem);
            default -> new AisException(problem);
        };
    }

    /** The remedy completes a sentence that starts with the name of the field, such as "must not be negative." */
    public static AisException invalid(String field, String remedy) {
        return of(Problem.of(ProblemType.INVALID_INPUT, field + " " + remedy).at(field));
    }

    public static AisException notFound(String thing, Object id) {
        return of(ProblemType.NOT_FOUND, "There is no " + thing + " " + id + ".");
    }

    /** The archive's state forbids the call; the detail names what is in the way. */
    public static AisException conflict(String detail) {
        return of(ProblemType.RULE_VIOLATION, detail);
    }

    public Problem problem() {
        return problem;
    }

    public boolean is(ProblemType type) {
        return problem.type().equals(type.uri());
    }

    public AisException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }

    /** The input is wrong, and sending it again will not help. */
    public static final class Invalid extends AisException {
        private Invalid(Problem problem) {
            super(problem);
        }
    }

    /** The caller is unknown or lacks the right. */
    public static final class Denied extends AisException {
        private Denied(Problem problem) {
            super(problem);
        }
    }

    /** The object is absent, or not visible to this caller. */
    public static final class NotFound extends AisException {
        private NotFound(Problem problem) {
            super(problem);
        }
    }

    /** A rule or another writer is in the way. Only {@link ProblemType#WRITE_CONFLICT} is worth a retry. */
    public static final class Conflict extends AisException {
        private Conflict(Problem problem) {
            super(problem);
        }
    }

    /** The input is too large, or the caller asks too much at once. */
    public static final class PastLimit extends AisException {
        private PastLimit(Problem problem) {
            super(problem);
        }
    }

    /** The server, or something it depends on, cannot be reached for now. */
    public static final class Unavailable extends AisException {
        private Unavailable(Problem problem) {
            super(problem);
        }
    }
}
