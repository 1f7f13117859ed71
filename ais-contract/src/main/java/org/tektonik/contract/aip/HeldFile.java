package org.tektonik.contract.aip;

import java.util.UUID;

/** A file, with the package that holds it. */
public record HeldFile(UUID aip, AipFile file) {}
