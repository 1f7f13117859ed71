/** Verifying that what is stored is whole and consistent. */
@NullMarked
package org.tektonik.contract.check;

import org.jspecify.annotations.NullMarked;
