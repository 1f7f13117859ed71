package org.tektonik.packages.store;

import java.nio.file.Path;
import org.tektonik.contract.aip.AipFile;

/** Bytes that wait in a staging, with what their package will say of them. */
public record StagedFile(Path location, AipFile file) {

    public StagedFile describedAs(AipFile file) {
        return new StagedFile(location, file);
    }
}
