/** The operations on units, which every API that offers them shares. */
@NullMarked
package org.tektonik.api.unit;

import org.jspecify.annotations.NullMarked;
