/** Following the catalogue's changes, for portals that keep a copy of it. */
@NullMarked
package org.tektonik.contract.harvest;

import org.jspecify.annotations.NullMarked;
