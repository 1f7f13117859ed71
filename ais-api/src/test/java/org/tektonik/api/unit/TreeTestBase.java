package org.tektonik.api.unit;

import java.time.LocalDate;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.unit.Unit;

/** One archive for each test class and a fonds for each test, after which all derived data must be right. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class TreeTestBase {
    static final LocalDate TODAY = LocalDate.of(2026, 6, 15);

    TestArchive archive;
    Tree tree;
    UUID fonds;

    @BeforeAll
    void open() {
        archive = TestArchive.fresh();
    }

    @BeforeEach
    void addFonds() {
        archive.clock().set(TODAY);
        tree = new Tree(archive);
        fonds = tree.add(Unit.ROOT, Tree.fonds("Bestand"));
    }

    @AfterEach
    void derivedDataIsRight() {
        archive.archive().runJobs();
        tree.assertConsistent();
    }

    @AfterAll
    void close() {
        archive.close();
    }
}
