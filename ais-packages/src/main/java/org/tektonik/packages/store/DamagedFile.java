package org.tektonik.packages.store;

import java.io.IOException;
import org.tektonik.contract.AisException;
import org.tektonik.contract.aip.HeldFile;

/** A stored file is not what it was. The call that needed it is refused. */
public final class DamagedFile extends IOException {

    private final transient HeldFile file;
    private final String problem;

    DamagedFile(HeldFile file, String problem) {
        super("The stored file %s of package %s %s.".formatted(file.file().path(), file.aip(), problem));
        this.file = file;
        this.problem = problem;
    }

    public HeldFile file() {
        return file;
    }

    /** Completes a sentence that starts with the file's name. */
    public String problem() {
        return problem;
    }

    public AisException refusal() {
        return AisException.conflict(getMessage() + " It must be restored from a backup.")
                .causedBy(this);
    }
}
