/** Digital records from delivery to reader: SIP checks, AIPs in an OCFL store, and DIPs. */
@NullMarked
package org.tektonik.packages;

import org.jspecify.annotations.NullMarked;
