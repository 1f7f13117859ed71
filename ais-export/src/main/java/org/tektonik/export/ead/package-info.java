/** Writes EAD 2002 and EAD3, by the mapping of eCH-0257. */
@NullMarked
package org.tektonik.export.ead;

import org.jspecify.annotations.NullMarked;
