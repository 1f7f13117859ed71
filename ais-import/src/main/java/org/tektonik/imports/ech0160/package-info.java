/** Deliveries by eCH-0160 (arelda 3.13.2 to 5.1, GEVER and FILES), mapped to units by eCH-0257. */
@NullMarked
package org.tektonik.imports.ech0160;

import org.jspecify.annotations.NullMarked;
