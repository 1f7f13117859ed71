/** The tree of units: reading it, changing it, and keeping right what is derived from it. */
@NullMarked
package org.tektonik.persistence.unit;

import org.jspecify.annotations.NullMarked;
