package org.tektonik.api.aip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tektonik.api.backup.BackupFolder;
import org.tektonik.contract.Paging;
import org.tektonik.contract.aip.Aip;
import org.tektonik.contract.aip.HeldFile;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.packages.store.PackageStore;

class PackageBackupTest {

    @Test
    void aBackupHoldsTheCommittedPackagesAndNoOthers(@TempDir Path folder) throws IOException {
        try (Shelf shelf = new Shelf()) {
            Aip aip = shelf.ingest(new InventedSip(), "A");
            PackageStore copy = new PackageStore(folder.resolve("backup/packages"));
            try (OpenTransaction open = shelf.admin.begin()) {
                UUID unit = Shelf.ingest(open.ais(), new InventedSip(), "B").unit();
                Aip uncommitted = open.ais()
                        .ingest()
                        .findPackages(unit, Paging.FIRST)
                        .items()
                        .get(0);

                new BackupFolder(folder.resolve("backup"))
                        .receive(shelf.admin.admin().streamBackup());

                assertThat(copy.holds(uncommitted.id())).isFalse();
            }
            assertThat(copy.structuralFaultsOf(aip.id())).isEmpty();
            assertThat(shelf.filesOf(aip))
                    .isNotEmpty()
                    .allMatch(
                            file -> copy.damageOf(new HeldFile(aip.id(), file)).isEmpty());
        }
    }
}
