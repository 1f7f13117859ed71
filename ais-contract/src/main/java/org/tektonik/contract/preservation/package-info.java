/** Preservation measures (§5.2.15): the record of what was done to keep units usable. */
@NullMarked
package org.tektonik.contract.preservation;

import org.jspecify.annotations.NullMarked;
