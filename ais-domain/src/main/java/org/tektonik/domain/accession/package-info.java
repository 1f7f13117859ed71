/** Accessions, and their way from the offer to the confirmation (§5.1.2 and §5.1.3). */
@NullMarked
package org.tektonik.domain.accession;

import org.jspecify.annotations.NullMarked;
