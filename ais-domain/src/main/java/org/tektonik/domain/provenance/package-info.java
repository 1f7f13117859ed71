/** Provenances: the offices and people whose records the archive takes in. */
@NullMarked
package org.tektonik.domain.provenance;

import org.jspecify.annotations.NullMarked;
