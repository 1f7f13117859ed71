package org.tektonik.cli;

/** What the process tells its caller. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int REFUSED = 1;
    public static final int WRONG_USAGE = 2;
    public static final int SERVER_FAILED = 3;

    private ExitStatus() {}
}
