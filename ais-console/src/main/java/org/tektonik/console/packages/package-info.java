/** Stored packages, their fixity, and handing out their content. */
@NullMarked
package org.tektonik.console.packages;

import org.jspecify.annotations.NullMarked;
