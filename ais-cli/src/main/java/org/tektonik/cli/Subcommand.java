package org.tektonik.cli;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tektonik.client.AisClient;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has. To refuse, a command throws an {@link org.tektonik.contract.AisException}. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    protected CommandSpec spec;

    @Option(names = "--json", description = "Prints the result as one JSON value.")
    protected boolean json;

    private @Nullable AisClient ais;

    /** Does the work and returns an {@link ExitStatus}. */
    protected abstract int run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        try {
            return run();
        } finally {
            terminal().flush();
        }
    }

    protected final Terminal terminal() {
        return main().terminal();
    }

    protected final Map<String, String> environment() {
        return main().environment();
    }

    /** The archive. It is looked for at first use, so a command that needs no server runs without one. */
    protected final AisClient ais() {
        if (ais == null) {
            ais = new ServerLocation(environment()).connect();
        }
        return ais;
    }

    /** Prints the value under {@code --json}, and the line otherwise. */
    protected final void printResult(Object value, String line) {
        if (json) {
            terminal().printJson(value);
        } else {
            terminal().print(line);
        }
    }

    private Main main() {
        return (Main) spec.root().userObject();
    }
}
