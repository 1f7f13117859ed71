/** The operations on provenances. */
@NullMarked
package org.tektonik.api.provenance;

import org.jspecify.annotations.NullMarked;
