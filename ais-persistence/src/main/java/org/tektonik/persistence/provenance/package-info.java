/** Stores and finds provenances. */
@NullMarked
package org.tektonik.persistence.provenance;

import org.jspecify.annotations.NullMarked;
