/** The OCFL store: packages go in whole and durably, and every byte that comes out is verified. */
@NullMarked
package org.tektonik.packages.store;

import org.jspecify.annotations.NullMarked;
