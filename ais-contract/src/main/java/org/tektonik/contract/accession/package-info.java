/** Accessions (§5.2.2): what an office offers and delivers, and how far the archive has come with it. */
@NullMarked
package org.tektonik.contract.accession;

import org.jspecify.annotations.NullMarked;
