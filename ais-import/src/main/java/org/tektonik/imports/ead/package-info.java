/** Reads EAD 2002 and EAD3 as they are found in the wild, by the mapping of eCH-0257. */
@NullMarked
package org.tektonik.imports.ead;

import org.jspecify.annotations.NullMarked;
