/** The unit of description, and what it inherits. */
@NullMarked
package org.tektonik.domain.unit;

import org.jspecify.annotations.NullMarked;
