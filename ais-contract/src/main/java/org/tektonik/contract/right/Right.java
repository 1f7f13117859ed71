package org.tektonik.contract.right;

/** The letters of the CRUD table. Reading includes finding. */
public enum Right {
    CREATE,
    READ,
    UPDATE,
    DELETE
}
