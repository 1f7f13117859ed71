/** Provenances (§5.2.1): the offices and people whose records the archive takes in. */
@NullMarked
package org.tektonik.contract.provenance;

import org.jspecify.annotations.NullMarked;
