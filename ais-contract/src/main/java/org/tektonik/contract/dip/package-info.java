/** Dissemination packages: copies of stored content for a reader, and the record of who got them. */
@NullMarked
package org.tektonik.contract.dip;

import org.jspecify.annotations.NullMarked;
